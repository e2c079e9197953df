# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dimming frames of 16 bits, and any frame on a board without bitmaptools."""

from __future__ import annotations

from struct import pack_into

from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Scaler


class _Narrow:
    def __init__(self, size: int) -> None:
        self._format = f"{size}s"
        self._kept = bytearray(size)
        self._frame = bytearray(size)

    def keep(self, levels: bytearray) -> bytearray:
        pack_into(self._format, self._kept, 0, levels)
        return self._kept

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        frame, scale = self._frame, factor >> 6
        for at in range(len(frame)):
            frame[at] = kept[at] * scale >> 8
        return frame


class _Wide(_Narrow):
    def dim(self, kept: bytearray, factor: int) -> bytearray:
        frame = self._frame
        for at in range(0, len(frame), 2):
            level = (kept[at] << 8 | kept[at + 1]) * factor >> 14
            frame[at] = level >> 8
            frame[at + 1] = level & 0xFF
        return frame


class _Dimmer(PixelBuf):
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


def other_scaler(size: int, wide: bool) -> Scaler:
    width = 3 if size % 4 else 4
    if wide:
        return _Wide(size)
    # The Python PixelBuf, which has this method, misreads flat bytes.
    if size % width or hasattr(PixelBuf, "parse_byteorder"):
        return _Narrow(size)
    dimmer = _Dimmer(size // width, byteorder="RGBW"[:width])
    dimmer._all = dimmer[:]
    return dimmer
