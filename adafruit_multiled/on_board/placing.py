# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Putting a view's colours on the strips under it, through their public interface."""

from .loading import channels_of, load_run

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def position_in(count: int, index: int) -> int:
    if not -count <= index < count:
        raise IndexError(f"There is no pixel {index}. Use 0 to {count - 1}.")
    return index % count


def quietly(strips: "list[Any]", action: "Any") -> "list[Any]":
    """Run `action` with auto_write off, and return the strips."""
    automatic = [strip for strip in strips if strip.auto_write]
    try:
        for strip in automatic:
            strip.auto_write = False
        action()
    finally:
        for strip in automatic:
            strip.auto_write = True
    return strips


class Placer:
    """No method sends a frame. Each returns the strips that it changed.

    For each pixel of the view, `owners` has its strip's number, or -1, and `places` its index.
    """

    def __init__(self, strips: "list[Any]", owners: "Any", places: "Any", bpp: int) -> None:
        self._strips = strips
        self._owners = owners
        self._places = places
        self._bpp = bpp
        # Where each run of neighbouring LEDs ends, for the firmware's loops to do the rest.
        ends = self._ends = places[:0]
        start = 0
        for at in range(1, len(owners)):
            step = places[at] - places[at - 1]
            turns = at > start + 1 and step != places[start + 1] - places[start]
            if owners[at] != owners[start] or step not in (1, -1) or turns:
                ends.append(at)
                start = at
        ends.append(len(owners))

    def _each_run(self, action: "Any") -> "list[Any]":
        def all_runs() -> None:
            start, places = 0, self._places
            for end in self._ends:
                owner = self._owners[start]
                if owner >= 0:
                    step = -1 if places[end - 1] < places[start] else 1
                    action(self._strips[owner], places[start], step, start, end)
                start = end

        return quietly(self._strips, all_runs)

    def fill(self, color: "Any") -> "list[Any]":
        def fill_run(strip: "Any", first: int, step: int, start: int, end: int) -> None:
            if end - start == len(strip):
                strip.fill(color)
                return
            for place in range(first, first + step * (end - start), step):
                strip[place] = color

        return self._each_run(fill_run)

    def load(self, data: bytes, shape: "Any" = None) -> "list[Any]":
        channels = channels_of(data, len(self._owners), self._bpp)
        view = memoryview(data)
        return self._each_run(
            lambda strip, first, step, start, end: load_run(
                strip, first, step, view[start * channels : end * channels], channels
            )
        )

    def assign(self, positions: range, colors: "Any") -> "list[Any]":
        count, bpp = len(positions), self._bpp
        if len(colors) != count:
            if len(colors) != count * bpp:
                raise ValueError(f"The slice has {count} pixels, but got {len(colors)} colours.")
            colors = [tuple(colors[at : at + bpp]) for at in range(0, len(colors), bpp)]
        reached = set()

        def assign_all() -> None:
            for position, color in zip(positions, colors):
                owner = self._owners[position]
                if owner >= 0:
                    self._strips[owner][self._places[position]] = color
                    reached.add(owner)

        quietly(self._strips, assign_all)
        return [self._strips[owner] for owner in sorted(reached)]

    def dim(self, brightness: float) -> "list[Any]":
        def dim_all() -> None:
            for strip in self._strips:
                strip.brightness = brightness

        before = [strip.brightness for strip in self._strips]
        quietly(self._strips, dim_all)
        return [strip for strip, old in zip(self._strips, before) if strip.brightness != old]
