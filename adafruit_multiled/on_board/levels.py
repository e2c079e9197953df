# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Adding up and scaling a frame's levels, without allocating."""

from struct import pack_into

from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def wide_total(levels: bytearray) -> int:
    total = 0
    for at in range(0, len(levels), 2):
        total += levels[at] << 8 | levels[at + 1]
    return total


def series_total(levels: bytearray) -> int:
    total = 0
    for at in range(0, len(levels), 3):
        total += max(levels[at], levels[at + 1], levels[at + 2])
    return total


class _Slicer:
    def __getitem__(self, index: slice) -> slice:
        return index


_ALL = _Slicer()[:]  # a board has no slice(), and [:] makes a new one each time


class _Dimmer(PixelBuf):
    """The firmware's PixelBuf as a way to scale any bytes in C."""

    def _transmit(self, dimmed: bytearray) -> None:
        self.dimmed = dimmed


class Scaler:
    """Its result is good until the next call."""

    _dimmer: "Any" = None
    _padded: "Any" = None
    _frame: "Any" = None

    def __init__(self, size: int, wide: bool) -> None:
        width = 3 if size % 4 else 4
        if not (wide or hasattr(PixelBuf, "parse_byteorder")):
            self._dimmer = _Dimmer((size + width - 1) // width, byteorder="RGBW"[:width])
            self._dimmer.show()
            if size % width == 0:
                return
            self._padded = bytearray(len(self._dimmer.dimmed))
            self._format = f"{size}s"
        self._frame = bytearray(size)

    def narrow(self, levels: bytearray, scale: int) -> "Any":
        """Each byte times `scale` 256ths."""
        dimmer, frame = self._dimmer, self._frame
        if dimmer is None:
            for at in range(len(levels)):
                frame[at] = levels[at] * scale >> 8
            return frame
        dimmer.brightness = scale / 256
        if frame is None:
            dimmer[_ALL] = levels
            return dimmer.dimmed
        pack_into(self._format, self._padded, 0, levels)
        dimmer[_ALL] = self._padded
        pack_into(self._format, frame, 0, dimmer.dimmed)
        return frame

    def wide(self, levels: bytearray, factor: int) -> "Any":
        """Each 16-bit level times `factor` 16,384ths."""
        frame = self._frame
        for at in range(0, len(levels), 2):
            level = (levels[at] << 8 | levels[at + 1]) * factor >> 14
            frame[at] = level >> 8
            frame[at + 1] = level & 0xFF
        return frame
