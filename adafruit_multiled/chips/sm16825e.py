# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..checks import whole
from . import Timing
from ._gain import Gain
from ._whites import TwoWhites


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
        gain = whole("gain", gain, 0, 31)
        if gain:  # a line on or just above the four points that are known
            self.channel_current = min(10.2 + 10.1 * gain, 310)
        # Five gains, two bits for "not on standby", and five ones.
        bits = f"{gain:05b}" * 5 + "0011111"
        trailer = bytes([int(bits[at : at + 8], 2) for at in range(0, 32, 8)])
        self._options = {"channel_bytes": 2, "trailer": trailer}
