# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The SPI bytes that stand for one byte on the wire."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .plan import Plan


def encode_byte(plan: Plan, value: int, idle_high: bool) -> bytes:
    coded = bytearray([0xFF if idle_high else 0] * plan.length)
    for bit in range(8):
        first = bit * plan.length
        for slot in range(first, first + (plan.one if value << bit & 0x80 else plan.zero)):
            coded[slot >> 3] ^= 0x80 >> (slot & 7)
    return bytes(coded)
