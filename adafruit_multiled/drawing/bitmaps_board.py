# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Bytes that the firmware can blend in C, or else a loop that does the same."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

try:
    from bitmaptools import alphablend
    from displayio import Bitmap, Colorspace

    _BYTES = Colorspace.L8
except (ImportError, AttributeError):
    alphablend = None

_ROW = 256  # a bitmap is at most 32,767 wide, and its rows must be whole words to leave no gaps


class Bytes:
    def __init__(self, size: int) -> None:
        self.bitmap: Any
        if not alphablend:
            self.bitmap = bytearray(size)
        elif size < 32_000:
            self.bitmap = Bitmap(size + -size % 4, 1, 256)
        else:
            self.bitmap = Bitmap(_ROW, -(-size // _ROW), 256)
        self.data = memoryview(self.bitmap)[:size]

    def mix(self, first: Bytes, second: Bytes, share: int) -> None:
        """Become ``(first * (256 - share) + second * share) >> 8``, but 255 at most."""
        if alphablend:
            alphablend(self.bitmap, first.bitmap, second.bitmap, _BYTES, 1.0, share / 256)
            return
        target = self.bitmap
        one, two = first.bitmap, second.bitmap
        for at in range(len(target)):
            target[at] = min((one[at] * (256 - share) + two[at] * share) >> 8, 255)
