# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Turning a frame into SPI bytes without allocating, for odd symbols and for gaps."""

from __future__ import annotations

from struct import pack_into

from .symbols import encode_byte

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...contracts import Encode
    from ..spec import Spec
    from .plan import Plan


def encoder(plan: Plan, spec: Spec) -> Encode:
    idle_high, first, length, gap = spec.timing.idle_high, plan.rest, plan.length, plan.gap
    half, pixel = length // 2, spec.pixel_bytes * length
    coded = [encode_byte(plan, nibble * 0x11, idle_high) for nibble in range(16)]
    heads, tails = [code[:half] for code in coded], [code[half + 1 :] for code in coded]
    # The byte after the head may depend on both halves, so it has a table of its own.
    middles, high_bits = bytearray(256), 0xF0 * (length % 2)
    for value in range(256):
        middles[value] = coded[value >> 4][half] & high_bits | coded[value & 15][half] & ~high_bits
    coded.clear()
    form = f"{half}sB{length - half - 1}s"
    buffer = bytearray((b"\xff" if idle_high else b"\0") * plan.total)

    def by_thirds(frame: bytearray) -> bytearray:
        pack, at = pack_into, first
        pixel_end = at + pixel
        for value in frame:
            pack(form, buffer, at, heads[value >> 4], middles[value], tails[value & 15])
            at += length
            if at == pixel_end:
                at += gap
                pixel_end = at + pixel
        return buffer

    return by_thirds
