# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..checks import whole
from ..timing import Timing
from ._gain import Gain
from ._whites import TwoWhites

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class SM16825E(TwoWhites, Gain):
    """A driver chip for RGB with warm and cold white, with 16 bits a channel on the wire.

    :param int gain: 0 to 31, for about 10 to 310 mA a channel.
    """

    order = "RGBWC"
    timing = Timing(
        t0h=(200, 400),
        t0l=(800, None),
        t1h=(800, 1000),
        t1l=(200, None),
        reset_us=200,
        bit=(1200, None),
    )
    channel_current = 10.2
    _facts = ("not given", "transcription", "NeoPixelBus; idle assumed")

    def _set_gain(self, gain: int) -> None:
        self._gain = whole("gain", gain, 0, 31)
        if self._gain:  # a line on or just above the four points that are known
            self.channel_current = min(10.2 + 10.1 * self._gain, 310)

    def _features(self) -> "c.Features":
        # Five gains, two bits for "not on standby", and five ones.
        bits = f"{self._gain:05b}" * 5 + "0011111"
        trailer = bytes([int(bits[at : at + 8], 2) for at in range(0, 32, 8)])
        return {"channel_bytes": 2, "trailer": trailer}
