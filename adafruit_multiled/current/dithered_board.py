# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dimming a dithered frame. Rounding down would put out every level of 1."""

from struct import pack_into


class Dithered:
    """Rounds each byte up or down by a threshold of its own, and `seed` moves them all."""

    seed = 0

    def __init__(self, size: int) -> None:
        self._format = f"{size}s"
        self._kept, self._frame = bytearray(size), bytearray(size)

    def keep(self, levels: bytearray) -> bytearray:
        pack_into(self._format, self._kept, 0, levels)
        return self._kept

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        frame, scale = self._frame, factor >> 6
        threshold, at = self.seed * 159 & 0xFF, 0
        for level in kept:
            frame[at] = (level * scale + threshold) >> 8
            threshold = threshold + 159 & 0xFF  # near the golden ratio, which spreads them evenly
            at += 1
        return frame
