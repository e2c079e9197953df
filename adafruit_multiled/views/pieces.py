# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Taking part of a view's layer, without a table that has an entry for each pixel."""

from __future__ import annotations

from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from ..contracts import Layer, Strip


def end_of(layer: Layer) -> int:
    return layer[-1][0] + len(layer[-1][2]) if layer else 0


def packed(places: list[int]) -> Sequence[int]:
    return array("H" if max(places) < 0x10000 else "L", places)


def take(layer: Layer, positions: Sequence[int], onto: Layer) -> Layer:
    """Add the pieces for these positions of `layer` to the end of `onto`."""
    done, total = 0, len(positions)
    at = total and min(positions[0] // len(layer[0][2]), len(layer) - 1)
    while done < total:
        while positions[done] < layer[at][0]:
            at -= 1
        while positions[done] >= layer[at][0] + len(layer[at][2]):
            at += 1
        start, strip, places = layer[at]
        offset, count = positions[done] - start, 1
        if type(positions) is range:
            step = positions.step
            count = min(
                total - done, (len(places) - 1 - offset if step > 0 else offset) // abs(step) + 1
            )
        else:
            while done + count < total and 0 <= positions[done + count] - start < len(places):
                count += 1
        if type(positions) is range and type(places) is range:
            step *= places.step
            places = range(places[offset], places[offset] + count * step, step)
        else:
            places = packed([places[positions[at] - start] for at in range(done, done + count)])
        onto.append((end_of(onto), strip, places))
        done += count
    return onto


def covered(strips: list[Strip], layers: list[Layer]) -> list[Strip]:
    """The strips of which every LED is in the view."""
    found = []
    for strip in strips:
        reached = bytearray(len(strip))
        for layer in layers:
            for _, own, places in layer:
                for index in places if own is strip else ():
                    reached[index] = 1
        if all(reached):
            found.append(strip)
    return found
