# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips whose frame ends with a gain for each channel."""

from ..checks import whole
from . import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class Gain(MultiLED):
    def __init__(
        self,
        pin: "c.Target",
        n: int,
        *,
        gain: int = 0,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "c.Order | None" = None,
        bpp: "int | None" = None,
        strict: bool = False,
        max_current: "c.MaxCurrent" = None,
        correction: "c.Correction | None" = None,
        background: bool = False,
    ) -> None:
        self._set_gain(gain)
        super().__init__(
            pin,
            n,
            brightness=brightness,
            auto_write=auto_write,
            pixel_order=pixel_order,
            bpp=bpp,
            strict=strict,
            max_current=max_current,
            correction=correction,
            background=background,
        )

    def _set_gain(self, gain: int) -> None:
        self._gain = whole("gain", gain, 0, 15)

    def _features(self) -> "c.Features":
        # Four nibbles. A chip with three channels has a spare one first.
        both = self._gain * 0x11
        return {"trailer": bytes((both if len(self.order) == 4 else self._gain, both))}
