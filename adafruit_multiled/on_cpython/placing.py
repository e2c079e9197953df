# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Putting a view's colours on the strips under it: all checked first, then each in one step."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

from ..on_board.placing import quietly
from .buffer import Buffer, position_in
from .colors import ColorReader
from .frames import check_shape, frame_bytes

__all__ = ["Placer", "position_in"]


def _ranges(numbers: Sequence[int], steady: bool) -> list[range]:
    """The numbers as few ranges. With `steady`, only those that count up by one."""
    found, start = [], 0
    while start < len(numbers):
        first, end = numbers[start], start + 1
        step = 1 if steady or end == len(numbers) else numbers[end] - first
        while end < len(numbers) and numbers[end] - numbers[end - 1] == step:
            end += 1
        found.append(range(first, numbers[end - 1] + step, step))
        start = end
    return found


class _Part:
    """The pixels of one strip that an operation reaches, in the strip's own order."""

    def __init__(self, strip: Any, reader: ColorReader, sources: dict[int, int]) -> None:
        """`sources` has, for each index on the strip, which of the given colours goes there."""
        self.strip, self.reader = strip, reader
        self.places = sorted(sources)
        self.picks = [sources[place] for place in self.places]
        self._spans = _ranges(self.places, True)
        self._slices = [
            slice(run.start, run.stop if run.stop >= 0 else None, run.step)
            for run in _ranges(self.picks, False)
        ]

    def colors(self, colors: Sequence[Any]) -> list[Any]:
        return list(chain.from_iterable(map(colors.__getitem__, self._slices)))

    def levels(self, data: bytes | bytearray, channels: int) -> bytes | bytearray:
        first = self._slices[0]
        if len(self._slices) == 1 and first.step == 1:
            return data[first.start * channels : first.stop * channels]
        picked = bytearray(len(self.picks) * channels)
        for channel in range(channels):
            column = data[channel::channels]
            picked[channel::channels] = b"".join(map(column.__getitem__, self._slices))
        return picked

    def store(self, data: bytes | bytearray) -> None:
        strip, count = self.strip, len(self.places)
        if isinstance(strip, Buffer):
            strip._put(data, count, self._spans)
            return

        def one_by_one() -> None:  # another library's strip
            channels = len(data) // count
            for place, color in zip(self.places, zip(*[iter(data)] * channels)):
                strip[place] = color + (0,) * (strip.bpp - channels)

        quietly([strip], one_by_one)


class Placer:
    """No method sends a frame. Each returns the strips that it changed.

    For each pixel of the view, `owners` has its strip's number, or -1, and `places` its index.
    """

    def __init__(
        self, strips: list[Any], owners: Sequence[int], places: Sequence[int], bpp: int
    ) -> None:
        self._strips, self._owners, self._places, self._bpp = strips, owners, places, bpp
        self._readers = {each: ColorReader(each) for each in {strip.bpp for strip in strips}}
        self._parts_of = lru_cache(maxsize=8)(self._plan)
        self._whole = self._plan(range(len(owners)))

    def _plan(self, positions: range) -> list[_Part]:
        sources: list[dict[int, int]] = [{} for _ in self._strips]
        for pick, position in enumerate(positions):
            if self._owners[position] >= 0:
                sources[self._owners[position]][self._places[position]] = pick
        return [
            _Part(strip, self._readers[strip.bpp], reached)
            for strip, reached in zip(self._strips, sources)
            if reached
        ]

    @staticmethod
    def _store(parts: list[_Part], levels: list[Any]) -> list[Any]:
        for part, data in zip(parts, levels):
            part.store(data)
        return [part.strip for part in parts]

    def fill(self, color: Any) -> list[Any]:
        parts = self._whole
        levels = [bytes(part.reader.one(color, "all pixels")) * len(part.picks) for part in parts]
        return self._store(parts, levels)

    def load(self, data: Any, shape: tuple[int, int] | None = None) -> list[Any]:
        if shape:
            check_shape(data, *shape)
        count = len(self._owners)
        frame = frame_bytes(data, count, self._bpp)
        channels = len(frame) // count
        return self._store(self._whole, [part.levels(frame, channels) for part in self._whole])

    def assign(self, positions: range, colors: Any) -> list[Any]:
        colors = self._readers[self._bpp].per_pixel(colors, len(positions))
        parts = self._parts_of(positions)
        levels = [
            part.reader.many(part.colors(colors), map(positions.__getitem__, part.picks))
            for part in parts
        ]
        return self._store(parts, levels)

    def dim(self, brightness: float) -> list[Any]:
        changed = [s for s in self._strips if isinstance(s, Buffer) and s._dim(brightness)]
        for strip in self._strips:
            if not isinstance(strip, Buffer):
                changed += quietly([strip], lambda s=strip: setattr(s, "brightness", brightness))
        return changed
