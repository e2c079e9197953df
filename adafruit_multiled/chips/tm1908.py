# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..checks import whole
from ..timing import Timing
from ._backup import BackupLine

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class TM1908(BackupLine):
    """An RGB driver chip with a backup line and a gain.

    Its header tells it to switch between its two inputs by itself.

    :param int gain: 0 to 127, for 2 to 25 mA a channel.
    """

    order = "RGB"
    timing = Timing(
        t0h=(200, 280), t0l=(0, None), t1h=(400, 560), t1l=(0, None), reset_us=80, bit=(830, 2500)
    )
    channel_current = 2.0
    idle_current = 0.8
    _facts = ("4-5.5 V", "datasheet", "datasheet")

    def __init__(
        self,
        pin: "c.Target",
        n: int,
        *,
        gain: int = 0,
        backup_pin: "c.Pin | None" = None,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "c.Order | None" = None,
        bpp: "int | None" = None,
        strict: bool = False,
        max_current: "c.MaxCurrent" = None,
        correction: "c.Correction | None" = None,
        background: bool = False,
    ) -> None:
        self._gain = whole("gain", gain, 0, 127)
        if self._gain:
            self.channel_current = 2 + 23 * self._gain / 127
        super().__init__(
            pin,
            n,
            backup_pin=backup_pin,
            brightness=brightness,
            auto_write=auto_write,
            pixel_order=pixel_order,
            bpp=bpp,
            strict=strict,
            max_current=max_current,
            correction=correction,
            background=background,
        )

    def _features(self) -> "c.Features":
        features = super()._features()
        features["header"] = b"\xff\xff\xff\x00\x00\x00" + bytes([self._gain] * 3)
        features["backup_after"] = len(features["header"])
        return features
