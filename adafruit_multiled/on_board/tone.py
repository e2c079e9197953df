# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A frame from the undimmed colours: curves, white extraction, brightness and one rounding."""

from array import array

from ..spec import Spec

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Tone:
    """`curves` give the 16-bit level of a value, up to `full`, for each channel on the wire."""

    def __init__(
        self, spec: Spec, curves: "list[Any]", full: int, extract_white: bool, remainders: "Any"
    ) -> None:
        size = spec.n * len(curves)
        self._frame = bytearray(size * spec.channel_bytes)
        self._curves = curves
        self._full = full
        self._remainders = remainders
        self._wide = spec.channel_bytes > 1
        self._order = spec.order
        self._colors = [spec.order.index(letter) for letter in "RGB"] if extract_white else None
        self._pixels = range(0, size, len(curves))
        self._half = 0 if remainders else 8192 if self._wide else 0x200000
        self._shift = 14 if remainders or self._wide else 22
        # A table for each curve holds the brightness too. A short strip is done sooner without.
        self._tables: "list[Any]" = []
        self._columns: "list[Any]" = []
        self._scale = -1
        if size >= 256 and not extract_white:
            made: "dict[int, Any]" = {}
            for place, curve in enumerate(curves):
                if id(curve) not in made:
                    made[id(curve)] = array("H", bytes(512))
                    self._tables.append((curve, made[id(curve)]))
                self._columns.append((range(place, size, len(curves)), made[id(curve)]))

    def render(self, values: bytearray, brightness: float, commit: bool) -> bytearray:
        # 14 bits: the most that keeps a 16-bit level times it under 2**30.
        scale = int(brightness * 16384 + 0.5)
        if not self._columns:
            self._by_arithmetic(values, scale, commit)
            return self._frame
        if scale != self._scale:
            self._scale = -1
            half, shift = self._half, self._shift
            for curve, table in self._tables:
                for value in range(256):
                    table[value] = (curve[value] * scale + half) >> shift
            self._scale = scale
        self._by_tables(values, commit)
        return self._frame

    def _by_tables(self, values: bytearray, commit: bool) -> None:
        frame, remainders = self._frame, self._remainders
        for places, table in self._columns:
            if self._wide:
                for at in places:
                    level = table[values[at]]
                    frame[2 * at] = level >> 8
                    frame[2 * at + 1] = level & 0xFF
            elif remainders:
                for at in places:
                    level = table[values[at]] + remainders[at]
                    frame[at] = level >> 8
                    if commit:
                        remainders[at] = level & 0xFF
            else:
                for at in places:
                    frame[at] = table[values[at]]

    def _by_arithmetic(self, values: bytearray, scale: int, commit: bool) -> None:
        frame, remainders, curves = self._frame, self._remainders, self._curves
        half, shift, wide = self._half, self._shift, self._wide
        colors, order = self._colors, self._order
        shared = 0
        for first in self._pixels:
            if colors:
                shared = self._full
                for place in colors:
                    shared = min(shared, curves[place][values[first + place]])
            at = first
            for curve in curves:
                level = curve[values[at]]
                if shared:
                    letter = order[at - first]
                    if letter in "RGB":
                        level -= shared
                    elif letter == "C":
                        level = min(level + (shared >> 1), self._full)
                    elif letter == "W":
                        level = min(level + shared - (shared >> 1) * ("C" in order), self._full)
                level = (level * scale + half) >> shift
                if wide:
                    frame[2 * at] = level >> 8
                    frame[2 * at + 1] = level & 0xFF
                elif remainders:
                    level += remainders[at]
                    frame[at] = level >> 8
                    if commit:
                        remainders[at] = level & 0xFF
                else:
                    frame[at] = level
                at += 1
