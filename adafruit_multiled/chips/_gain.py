# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips whose frame ends with a gain for each channel."""

from ..framing import Framing
from ..strip import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class Gain(MultiLED):
    def __init__(self, pin: "Any", n: int, *, gain: int = 0, **options: "Any") -> None:
        if isinstance(gain, float) or gain not in range(16):
            from ..advice import bad_gain

            raise bad_gain(gain)
        # Four nibbles. A chip with three channels has a spare one first.
        both = int(gain) * 0x11
        self._framing = Framing(trailer=bytes((both if len(self.order) == 4 else gain, both)))
        super().__init__(pin, n, **options)
