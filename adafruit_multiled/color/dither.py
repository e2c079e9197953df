# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Carrying what rounding drops over to the next frame."""

from __future__ import annotations

from .tone import Tone

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def first_remainders(size: int, width: int) -> bytearray:
    """Neighbours start in opposite halves of a step, so that they don't flicker together."""
    remainders = bytearray(size)
    for at in range(size):
        pixel = at // width
        # 79/128, near the golden ratio, spreads the pairs over each half.
        remainders[at] = (pixel & 1) << 7 | (pixel >> 1) * 79 & 0x7F
    return remainders


class Dithered(Tone):
    """For a short, plain strip on a board."""

    def __init__(self, strip: c.Toned, correction: c.Correction) -> None:
        super().__init__(strip, correction)
        self._remainders, self.seed = first_remainders(len(self.buffer), strip.bpp), 256

    def fill(self, values: bytearray, scale: int, commit: bool) -> bytearray:
        frame, curves = self.buffer, self._curves
        remainders, width = self._remainders, len(curves)
        for at in range(len(values)):
            level = (curves[at % width][values[at]] * scale >> 14) + remainders[at]
            frame[at] = level >> 8
            if commit:
                remainders[at] = level & 0xFF
        if commit:
            self.seed = self.seed % 256 + 1
        return frame
