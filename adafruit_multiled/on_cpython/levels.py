# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Adding up and scaling a frame's levels, a whole frame at a time."""

from __future__ import annotations

from functools import cache


@cache
def dimming_table(scale: int) -> bytes:
    return bytes(level * scale >> 8 for level in range(256))


def wide_total(levels: bytearray) -> int:
    return (sum(levels[0::2]) << 8) + sum(levels[1::2])


def series_total(levels: bytearray) -> int:
    return sum(map(max, levels[0::3], levels[1::3], levels[2::3]))


def in_lanes(low: bytearray, high: bytearray) -> int:
    """16-bit levels as one big integer, with 32 bits for each."""
    lanes = bytearray(4 * len(low))
    lanes[0::4], lanes[1::4] = low, high
    return int.from_bytes(lanes, "little")


class Scaler:
    """Each result is a new frame, so threads can share it."""

    def __init__(self, size: int, wide: bool) -> None:
        self._size = size

    def narrow(self, levels: bytearray, scale: int) -> bytearray:
        """Each byte times `scale` 256ths."""
        return levels.translate(dimming_table(scale))

    def wide(self, levels: bytearray, factor: int) -> bytearray:
        """Each 16-bit level times `factor` 16,384ths."""
        scaled = in_lanes(levels[1::2], levels[0::2]) * factor >> 14
        lanes, frame = scaled.to_bytes(2 * self._size, "little"), bytearray(self._size)
        frame[0::2], frame[1::2] = lanes[1::4], lanes[0::4]
        return frame
