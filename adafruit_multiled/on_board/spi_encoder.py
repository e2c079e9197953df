# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Turning a frame into SPI bytes on a board, without allocating."""

from array import array
from struct import pack_into

from ..waveforms.spi_solver import Plan

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Encoder:
    """Looks up each half of a byte. `encode` is the fastest of three loops that suits the plan."""

    def __init__(self, plan: "Plan", idle_high: bool, pixel_bytes: int) -> None:
        self.plan = plan
        self.pixel_bytes = pixel_bytes
        idle = b"\xff" if idle_high else b"\x00"
        half = plan.length // 2
        coded = [plan.encode_byte(nibble * 0x11, idle_high) for nibble in range(16)]
        self.heads: Any = [code[:half] for code in coded]
        if plan.length == 4 and not plan.gap:
            self.heads = array("H", b"".join(self.heads))
            self.buffer: Any = array("H", idle * plan.total)
            self.encode = self._by_words
            return
        self.buffer = bytearray(idle * plan.total)
        if plan.length % 2 == 0 and not plan.gap:
            self.format = f"{half}s{half}s"
            self.encode = self._by_halves
            return
        # The byte after the head may depend on both halves, so it has a table of its own.
        self.format = f"{half}sB{plan.length - half - 1}s"
        self.tails = [code[half + 1 :] for code in coded]
        high_bits = 0xF0 if plan.length % 2 else 0
        self.middles = bytearray(256)
        for value in range(256):
            upper, lower = coded[value >> 4][half], coded[value & 15][half]
            self.middles[value] = upper & high_bits | lower & ~high_bits
        self.encode = self._by_thirds

    def _by_words(self, frame: bytearray) -> "Any":
        buffer, words = self.buffer, self.heads
        at = self.plan.rest // 2
        for value in frame:
            buffer[at] = words[value >> 4]
            buffer[at + 1] = words[value & 15]
            at += 2
        return buffer

    def _by_halves(self, frame: bytearray) -> "Any":
        # No more than three names at a time: a fourth would allocate a tuple.
        pack, layout, buffer = pack_into, self.format, self.buffer
        halves, at, length = self.heads, self.plan.rest, self.plan.length
        for value in frame:
            pack(layout, buffer, at, halves[value >> 4], halves[value & 15])
            at += length
        return buffer

    def _by_thirds(self, frame: bytearray) -> "Any":
        pack, layout, buffer = pack_into, self.format, self.buffer
        heads, middles, tails = self.heads, self.middles, self.tails
        at, length, gap = self.plan.rest, self.plan.length, self.plan.gap
        pixel_end = at + self.pixel_bytes * length
        for value in frame:
            pack(layout, buffer, at, heads[value >> 4], middles[value], tails[value & 15])
            at += length
            if at == pixel_end:
                at += gap
                pixel_end = at + self.pixel_bytes * length
        return buffer
