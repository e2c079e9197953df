# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What views with two dimensions share."""

from __future__ import annotations

from ..checks import is_whole
from ..host import ON_CPYTHON
from . import View
from .making import strips_in

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .. import contracts as c


def index_of(point: tuple[int, ...], shape: tuple[int, int] | None) -> int:
    if not shape:
        raise TypeError(f"{point!r} needs a Matrix. With one dimension, an index is one number.")
    width, height = shape
    if not (len(point) == 2 and is_whole(point[0]) and is_whole(point[1])):
        raise TypeError(f"m[x, y] takes two whole numbers, not {point!r}. Use int() or //.")
    x, y = int(point[0]), int(point[1])  # NumPy's small integers would overflow
    if not (-width <= x < width and -height <= y < height):
        raise IndexError(f"There is no pixel {x}, {y} in a matrix of {width}x{height}.")
    return y % height * width + x % width


class Grid(View):
    """Without a width it has one dimension."""

    width: int
    """The pixels in a row."""
    height: int
    """The number of rows."""

    def __init__(self, parts: Sequence[c.Strip], layers: list[c.Layer], width: int) -> None:
        super().__init__(strips_in(parts, layers), layers)
        # For the short ways to a pixel: if each row is one piece, or else equally many.
        self._rows: c.Layer = []
        self._across = 0
        if width:
            self.width, self.height = self._shape = width, self._n // width
            across = len(layers[0][0][2])
            if len(layers) == 1 and all([len(piece[2]) == across for piece in layers[0]]):
                self._rows, self._across = layers[0] if across == width else [], across
            if ON_CPYTHON:
                from .placer_cpython import announce_picture

                announce_picture(width, layers[0])

    def __getitem__(self, index: c.Index) -> c.Read:
        return super().__getitem__(
            index_of(index, self._shape) if isinstance(index, tuple) else index
        )

    def __setitem__(self, index: c.Index, color: c.Written) -> None:
        if not isinstance(index, tuple):
            super().__setitem__(index, color)
            return
        if self._rows:
            try:
                x, y = index
                _, strip, places = self._rows[y]
                place = places[x]
            except (IndexError, TypeError, ValueError):
                strip = None  # the long way names the mistake
            if strip is not None and type(place) is int:
                strip[place] = color
                return
        elif self._across and len(index) == 2:
            x, y = index
            if type(x) is int and type(y) is int and 0 <= x < self.width and 0 <= y < self.height:
                x += y * self.width
                _, strip, places = self._layers[0][x // self._across]
                if strip is not None:
                    strip[places[x % self._across]] = color
                return
        super().__setitem__(index_of(index, self._shape), color)
