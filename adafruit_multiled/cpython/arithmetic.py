# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Arithmetic on every byte of a frame at once, in one big integer."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..contracts import Bytes


@lru_cache(maxsize=16)
def _repeated(pattern: bytes, size: int) -> int:
    return int.from_bytes((pattern * size)[:size], "little")


def _number(data: Bytes) -> int:
    return int.from_bytes(data, "little")


def added(first: Bytes, second: Bytes) -> bytes:
    """Each byte is the sum, or 255."""
    size, a, b = len(first), _number(first), _number(second)
    low, top = _repeated(b"\x7f", size), _repeated(b"\x80", size)
    total = (a & low) + (b & low)
    either = (a ^ b) & top
    carries = a & b & top | either & total
    return (total ^ either | (carries >> 7) * 255).to_bytes(size, "little")


def blended(first: Bytes, second: Bytes, share: int) -> bytes:
    """Each byte is ``(first * (256 - share) + second * share) >> 8``."""
    size, a, b = len(first), _number(first), _number(second)
    # Every other byte has room for its product.
    even, keep = _repeated(b"\xff\x00", size + size % 2), 256 - share
    low = ((a & even) * keep + (b & even) * share) >> 8 & even
    high = ((a >> 8 & even) * keep + (b >> 8 & even) * share) & even << 8
    return (low | high).to_bytes(size, "little")


def scaled_over(levels: Bytes, scale: int, extra: Bytes) -> bytes:
    """Each byte is ``(level * scale + extra) >> 8``."""
    size, a, b = len(levels), _number(levels), _number(extra)
    even = _repeated(b"\xff\x00", size + size % 2)
    low = ((a & even) * scale + (b & even)) >> 8 & even
    high = ((a >> 8 & even) * scale + (b >> 8 & even)) & even << 8
    return (low | high).to_bytes(size, "little")


@lru_cache(maxsize=1024)
def fading_table(share: int, dark: int) -> bytes:
    return bytes((level * (256 - share) + dark * share) >> 8 for level in range(256))


@cache
def dimming_table(scale: int) -> bytes:
    return bytes(level * scale >> 8 for level in range(256))


def in_lanes(low: bytearray, high: bytearray) -> int:
    """16-bit levels as one big integer, with 32 bits for each."""
    lanes = bytearray(4 * len(low))
    lanes[0::4], lanes[1::4] = low, high
    return int.from_bytes(lanes, "little")
