# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Turning a frame into SPI bytes without allocating, where each half of a byte fills whole ones."""

from __future__ import annotations

from array import array
from struct import pack_into

from .symbols import encode_byte

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...contracts import Encode
    from ..spec import Spec
    from .plan import Plan


def encoder(plan: Plan, spec: Spec) -> Encode:
    idle_high, first, length = spec.timing.idle_high, plan.rest, plan.length
    halves = [encode_byte(plan, value << 4, idle_high)[: length // 2] for value in range(16)]
    at_rest = (b"\xff" if idle_high else b"\0") * plan.total
    if length == 4:
        words, coded = array("H", b"".join(halves)), array("H", at_rest)

        def by_words(frame: bytearray) -> array[int]:
            buffer, table = coded, words
            at = first // 2
            for value in frame:
                buffer[at] = table[value >> 4]
                buffer[at + 1] = table[value & 15]
                at += 2
            return buffer

        return by_words
    form, packed = f"{length // 2}s" * 2, bytearray(at_rest)

    def by_halves(frame: bytearray) -> bytearray:
        # Two names at a time: on a small build, a third would allocate a tuple.
        pack, buffer = pack_into, packed
        table, at = halves, first
        for value in frame:
            pack(form, buffer, at, table[value >> 4], table[value & 15])
            at += length
        return buffer

    return by_halves
