# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dimming a frame's levels, a whole frame at a time."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..contracts import Scaler


@cache
def dimming_table(scale: int) -> bytes:
    return bytes(level * scale >> 8 for level in range(256))


def in_lanes(low: bytearray, high: bytearray) -> int:
    """16-bit levels as one big integer, with 32 bits for each."""
    lanes = bytearray(4 * len(low))
    lanes[0::4], lanes[1::4] = low, high
    return int.from_bytes(lanes, "little")


class _Narrow:
    """It holds nothing, and each result is a new frame, so threads can share it."""

    def keep(self, levels: bytearray) -> bytearray:
        return levels

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        return kept.translate(dimming_table(factor >> 6))


class _Wide(_Narrow):
    def dim(self, kept: bytearray, factor: int) -> bytearray:
        scaled = in_lanes(kept[1::2], kept[0::2]) * factor >> 14
        lanes, frame = scaled.to_bytes(2 * len(kept), "little"), bytearray(len(kept))
        frame[0::2], frame[1::2] = lanes[1::4], lanes[0::4]
        return frame


def scaler_for(size: int, wide: bool) -> Scaler:
    return _Wide() if wide else _Narrow()
