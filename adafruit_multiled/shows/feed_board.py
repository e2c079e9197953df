# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A board's clock, and fewer channels for a pixel."""

from __future__ import annotations

try:
    from supervisor import ticks_ms
except ImportError:  # MicroPython
    from time import ticks_ms  # type: ignore[attr-defined]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Bytes

__all__ = ["narrowed", "ticks_ms"]


def narrowed(data: Bytes, channels: int, bpp: int) -> bytearray:
    """Two whites add up to one, and RGB pixels ignore white."""
    fewer = bytearray(len(data) // channels * bpp)
    at = 0
    for start in range(0, len(data), channels):
        fewer[at] = data[start]
        fewer[at + 1] = data[start + 1]
        fewer[at + 2] = data[start + 2]
        if bpp == 4:
            fewer[at + 3] = min(data[start + 3] + data[start + 4], 255)
        at += bpp
    return fewer
