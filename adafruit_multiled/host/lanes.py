# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A Correction on CPython: each channel is one big integer, with a 32-bit lane for every pixel.

It gives the same bytes as `CorrectedTone`, whose loop says plainly what is computed here.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..correction import CorrectedTone, Correction
from ..tone import brightness_scale

if TYPE_CHECKING:
    from ..strip import MultiLED


class LaneTone(CorrectedTone):
    def __init__(self, strip: MultiLED, correction: Correction) -> None:
        super().__init__(strip, correction)
        self._lanes = bytearray(4 * len(strip))
        self._ones = ones = int.from_bytes(b"\1\0\0\0" * len(strip), "little")
        self._bytes_mask, self._words_mask, self._guards = 0xFF * ones, 0xFFFF * ones, ones << 16
        self._tables = [
            (bytes(level & 0xFF for level in curve), bytes(level >> 8 for level in curve))
            for curve in self.curves
        ]
        self._carried = []
        if self.remainders:
            first = self.remainders[:: strip.bpp]
            self._carried = [self._spread(first, bytearray(len(first)))] * strip.bpp

    def _spread(self, low: bytearray, high: bytearray) -> int:
        self._lanes[0::4] = low
        self._lanes[1::4] = high
        return int.from_bytes(self._lanes, "little")

    def _smaller(self, first: int, second: int) -> int:
        """Lane by lane, for values of 16 bits."""
        difference = (first | self._guards) - second
        not_less = difference & self._guards
        return first - (difference & (not_less - (not_less >> 16)))

    def apply(self, strip: MultiLED) -> bytearray:
        bpp, ones = strip.bpp, self._ones
        levels = []
        for place, (low, high) in zip(strip._places, self._tables):
            values = strip._store[place::bpp]
            levels.append(self._spread(values.translate(low), values.translate(high)))
        if self.correction.extract_white:
            red, green, blue, white = levels
            shared = self._smaller(self._smaller(red, green), blue)
            white += self._smaller(shared, self.full * ones - white)
            levels = [red - shared, green - shared, blue - shared, white]
        scale = brightness_scale(strip)
        half = 0 if self._carried else ones << (13 if self.wide else 21)
        for channel, place in enumerate(strip._places):
            level = (levels[channel] * scale + half) >> 14 & self._words_mask
            if self._carried:
                level += self._carried[channel]
                if self.advancing:
                    self._carried[channel] = level & self._bytes_mask
            lanes = level.to_bytes(len(self._lanes), "little")
            if self.wide:
                self.frame[2 * place :: 2 * bpp] = lanes[1::4]
                self.frame[2 * place + 1 :: 2 * bpp] = lanes[0::4]
            else:
                self.frame[place::bpp] = lanes[1::4]
        return self.frame
