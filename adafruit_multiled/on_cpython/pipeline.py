# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading CPython's PixelBuf. Each read is a copy."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from .strip import PixelBuf

if TYPE_CHECKING:
    from ..contracts import Strip


def dimmed(pixels: Strip) -> bytearray:
    return cast(PixelBuf, pixels)._dimmed()
