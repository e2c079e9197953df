# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""CPython's clock, and fewer channels for a pixel."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING

from ..cpython.arithmetic import added

if TYPE_CHECKING:
    from ..contracts import Bytes


def ticks_ms() -> int:
    return int(time.monotonic() * 1000)


def narrowed(data: Bytes, channels: int, bpp: int) -> bytearray:
    """Two whites add up to one, and RGB pixels ignore white."""
    fewer = bytearray(data)
    if bpp == 4:
        fewer[3::5] = added(fewer[3::5], fewer[4::5])
    for width in range(channels, bpp, -1):
        del fewer[width - 1 :: width]
    return fewer
