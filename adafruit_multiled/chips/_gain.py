# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips whose frame ends with a gain for each channel."""

from __future__ import annotations

from ..checks import whole
from . import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class Gain(MultiLED):
    def __init__(
        self, pin: c.Target, n: int, *, gain: int = 0, **options: c.Unpack[c.Options]
    ) -> None:
        self._set_gain(gain)
        super().__init__(pin, n, **options)

    def _set_gain(self, gain: int) -> None:
        # Four nibbles. A chip with three channels has a spare one first.
        gain = whole("gain", gain, 0, 15)
        first = gain * 0x11 if len(self.order) == 4 else gain
        self._options = {"trailer": bytes((first, gain * 0x11))}
