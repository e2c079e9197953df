# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dimming a frame's levels, a whole frame at a time."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..cpython.arithmetic import dimming_table, in_lanes

if TYPE_CHECKING:
    from ..contracts import Scaler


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
