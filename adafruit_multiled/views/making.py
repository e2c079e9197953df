# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""From strips, views and runs of their indices to the layers of a new view."""

from __future__ import annotations

from . import View
from .pieces import end_of, take

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from .. import contracts as c


def check_pixels(name: str, pixels: c.Strip) -> int:
    if not all([hasattr(pixels, part) for part in ("show", "fill", "bpp", "auto_write")]):
        raise TypeError(f"{name} needs a strip or a view, such as WS2812B(...), not {pixels!r}.")
    return len(pixels)


def layers_of(pixels: c.Strip) -> list[c.Layer]:
    return pixels._layers if isinstance(pixels, View) else [[(0, pixels, range(len(pixels)))]]


def select(pixels: c.Strip, runs: Iterable[Sequence[int] | int]) -> list[c.Layer]:
    """The layers for these runs of indices, end to end. A number stands for so many holes."""
    inner = layers_of(pixels)
    layers: list[c.Layer] = [[] for _ in inner]
    for run in runs:
        for old, new in zip(inner, layers):
            if isinstance(run, int):
                new.append((end_of(new), None, range(run)))
            elif isinstance(pixels, View):
                take(old, run, new)
            else:
                new.append((end_of(new), pixels, run))
    return layers


def strips_in(parts: Sequence[c.Strip], layers: list[c.Layer]) -> list[c.Strip]:
    """The strips under these parts that the layers reach, in order. With only holes, all."""
    reached = {id(piece[1]) for layer in layers for piece in layer}
    strips: list[c.Strip] = []
    for part in parts:
        for strip in part._strips if isinstance(part, View) else (part,):
            if strip not in strips:
                strips.append(strip)
    return [strip for strip in strips if id(strip) in reached] or strips


def present(pixels: c.Pixels, data: c.Frame) -> None:
    """Load `data`, and send one frame on each strip, whatever its auto_write."""
    if isinstance(pixels, View):
        pixels._place().load(data, pixels._shape)
        pixels.show()
        return
    pixels.load(data)
    if not pixels.auto_write:
        pixels.show()
