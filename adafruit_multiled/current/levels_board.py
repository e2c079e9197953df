# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Adding up and dimming a frame's levels, without allocating."""

from __future__ import annotations

from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Scaler


def column_total(levels: bytearray, first: int, stride: int) -> int:
    total, end = 0, len(levels)
    while first < end:  # a range with this step would be an object
        total += levels[first]
        first += stride
    return total


def brightest_total(levels: bytearray) -> int:
    total = 0
    for at in range(0, len(levels), 3):
        total += max(levels[at], levels[at + 1], levels[at + 2])
    return total


class Dimmer(PixelBuf):
    """The firmware's PixelBuf as a way to scale any bytes in C. It holds one frame."""

    def __getitem__(self, index: slice) -> slice:
        return index  # a board has no slice(), and [:] would make a new one for each frame

    def _transmit(self, dimmed: bytearray) -> None:
        self._dimmed = dimmed

    def keep(self, levels: bytearray) -> bytearray:
        self[self._all] = levels
        return levels

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        self.brightness = (factor >> 6) / 256
        self.show()
        return self._dimmed


def scaler_for(size: int, wide: bool) -> Scaler:
    width = 3 if size % 4 else 4
    # The Python PixelBuf, which has this method, misreads flat bytes.
    if wide or size % width or hasattr(PixelBuf, "parse_byteorder"):
        from .scalers_board import other_scaler

        return other_scaler(size, wide, Dimmer)
    dimmer = Dimmer(size // width, byteorder="RGBW"[:width])
    dimmer._all = dimmer[:]
    return dimmer
