# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A frame from the undimmed colours. Each channel is one big integer, with a lane for each pixel.

It gives the same bytes as its twin, whose loop says plainly what is computed here.
"""

from __future__ import annotations

from collections.abc import Sequence

from ..spec import Spec
from .levels import in_lanes


class Tone:
    def __init__(
        self,
        spec: Spec,
        curves: list[Sequence[int]],
        full: int,
        extract_white: bool,
        remainders: bytearray | None,
    ) -> None:
        self._spec = spec
        self._extract_white = extract_white
        ones = int.from_bytes(b"\1\0\0\0" * spec.n, "little")
        self._full, self._guards = full * ones, ones << 16
        self._bytes_mask, self._words_mask = 0xFF * ones, 0xFFFF * ones
        self._half = 0 if remainders else ones << (13 if spec.channel_bytes > 1 else 21)
        self._tables = [
            (bytes(level & 0xFF for level in curve), bytes(level >> 8 for level in curve))
            for curve in curves
        ]
        self._carried = []
        if remainders:
            self._carried = [in_lanes(remainders[:: len(curves)], bytearray(spec.n))] * len(curves)

    def _smaller(self, first: int, second: int) -> int:
        """Lane by lane, for values of 16 bits."""
        difference = (first | self._guards) - second
        not_less = difference & self._guards
        return first - (difference & (not_less - (not_less >> 16)))

    def _move_white(self, levels: dict[str, int]) -> None:
        shared = self._smaller(self._smaller(levels["R"], levels["G"]), levels["B"])
        for letter in "RGB":
            levels[letter] -= shared
        gains = {"W": shared}
        if "C" in levels:
            cold = shared >> 1 & self._words_mask
            gains = {"W": shared - cold, "C": cold}
        for letter, gain in gains.items():
            levels[letter] += self._smaller(gain, self._full - levels[letter])

    def render(self, values: bytearray, brightness: float, commit: bool) -> bytearray:
        spec, stride = self._spec, len(self._tables)
        levels = {}
        for place, (low, high) in enumerate(self._tables):
            column = values[place::stride]
            levels[spec.order[place]] = in_lanes(column.translate(low), column.translate(high))
        if self._extract_white:
            self._move_white(levels)
        scale = int(brightness * 16384 + 0.5)
        frame = bytearray(spec.n * spec.pixel_bytes)
        for place, unscaled in enumerate(levels.values()):
            level = (unscaled * scale + self._half) >> 14 & self._words_mask
            if self._carried:
                level += self._carried[place]
                if commit:
                    self._carried[place] = level & self._bytes_mask
            lanes = level.to_bytes(4 * spec.n, "little")
            if spec.channel_bytes > 1:
                frame[2 * place :: 2 * stride] = lanes[1::4]
                frame[2 * place + 1 :: 2 * stride] = lanes[0::4]
            else:
                frame[place::stride] = lanes[1::4]
        return frame
