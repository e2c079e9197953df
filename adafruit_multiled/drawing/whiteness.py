# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A picture with more or fewer whites."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Bytes


def widened(data: Bytes, channels: int, bpp: int) -> bytearray:
    """A missing white is off, and one white is split between two."""
    more = bytearray(len(data) // channels * bpp)
    at = 0
    for start in range(0, len(data), channels):
        more[at : at + 3] = data[start : start + 3]
        if channels == 4:
            more[at + 3] = (data[start + 3] + 1) >> 1
            more[at + 4] = data[start + 3] >> 1
        at += bpp
    return more


def folded(data: Bytes, channels: int, bpp: int) -> bytearray:
    """Two whites add up to one, and RGB pixels show white on their three colours."""
    fewer = bytearray(len(data) // channels * bpp)
    at = 0
    for start in range(0, len(data), channels):
        white = data[start + 3] + (data[start + 4] if channels == 5 else 0)
        if bpp == 4:
            fewer[at + 3], white = min(white, 255), 0
        for channel in range(3):
            fewer[at + channel] = min(data[start + channel] + white, 255)
        at += bpp
    return fewer
