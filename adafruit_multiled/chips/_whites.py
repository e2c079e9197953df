# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What the chips with warm and cold white add."""

from __future__ import annotations

from ..checks import number
from ..host import ON_CPYTHON
from . import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING or ON_CPYTHON:  # editors learn the methods from this one
    from ..color.five_channels_cpython import FiveChannels
else:
    from ..color.five_channels_board import FiveChannels


class TwoWhites(FiveChannels):
    """Goes before MultiLED among a chip's bases."""

    white_kelvin: tuple[float, float] = (2700, 6500)
    """The temperatures of the warm and the cold LED. Set your strip's in a subclass."""

    _transmit_levels = MultiLED._transmit  # a board's super() doesn't reach a sibling base

    def white(self, kelvin: float, level: int = 255) -> tuple[int, int, int, int, int]:
        """The colour of white light at this temperature, whose two whites add up to `level`."""
        warmest, coldest = self.white_kelvin
        if not 0 < warmest < coldest:
            raise ValueError(f"white_kelvin must be (warm, cold), not {self.white_kelvin!r}.")
        if not number("kelvin", kelvin, "4000") > 0:
            raise ValueError(f"kelvin must be above 0, such as 4000, not {kelvin!r}.")
        if not 0 <= number("level", level, "255") < 256:
            raise ValueError(f"level must be from 0 to 255, not {level!r}.")
        # Linear in mireds, which are 1,000,000 / kelvin.
        share = (1 - warmest / min(max(kelvin, warmest), coldest)) / (1 - warmest / coldest)
        cold = int(int(level) * share + 0.5)
        return 0, 0, 0, int(level) - cold, cold
