# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A strip as a picture."""

from ..checks import is_whole, whole
from . import View, check_pixels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _wiring(
    width: int, height: int, panel: "Any", serpentine: bool, vertical: bool, panel_serpentine: bool
) -> "Any":
    """The mapper of equal panels."""
    if not (isinstance(panel, (tuple, list)) and len(panel) == 2):
        raise TypeError(f"panel must be (width, height), such as (16, 16), not {panel!r}.")
    across = whole("A panel's width", panel[0], 1, 100_000)
    down = whole("A panel's height", panel[1], 1, 100_000)
    if width % across or height % down:
        raise ValueError(f"Panels of {across}x{down} don't make a matrix of {width}x{height}.")
    panels_across = width // across

    def mapper(x: int, y: int) -> int:
        column, row = x // across, y // down
        if panel_serpentine and row % 2:
            column = panels_across - 1 - column
        line, along, length = (
            (x % across, y % down, down) if vertical else (y % down, x % across, across)
        )
        if serpentine and line % 2:
            along = length - 1 - along
        return (row * panels_across + column) * across * down + line * length + along

    return mapper


class Matrix(View):
    """A strip or view as a picture. ``m[x, y]`` counts from the top left.

    As a strip it reads row by row, whatever the wiring. By default the first LED is at the top
    left, the wire runs along rows, and every other row runs back.

    :param pixels: the strip or view.
    :param int width: the pixels in a row.
    :param int height: the number of rows.
    :param bool serpentine: every other row, or column, runs back.
    :param bool vertical: the wire runs along columns.
    :param bool flip_x: mirror the whole picture from left to right.
    :param bool flip_y: mirror the whole picture from top to bottom.
    :param panel: ``(width, height)`` of equal panels, chained left to right and then downward.
    :param bool panel_serpentine: every other row of panels is chained right to left.
    :param mapper: for any other shape, a function of ``x, y`` that gives the LED's index, or
        ``None`` for a hole. It takes the place of the wiring options, but not of the flips.
    """

    def __init__(
        self,
        pixels: "Any",
        width: int,
        height: int,
        *,
        serpentine: bool = True,
        vertical: bool = False,
        flip_x: bool = False,
        flip_y: bool = False,
        panel: "tuple[int, int] | None" = None,
        panel_serpentine: bool = False,
        mapper: "Any" = None,
    ) -> None:
        count = check_pixels("Matrix", pixels)
        width = self._width = whole("width", width, 1, 100_000)
        height = self._height = whole("height", height, 1, 1_000_000 // width)
        if mapper is None:
            if width * height != count:
                raise ValueError(
                    f"A matrix of {width}x{height} has {width * height} pixels, but the strip has"
                    + f" {count}. For part of a strip, give it a Section."
                )
            shape = (width, height) if panel is None else panel
            mapper = _wiring(width, height, shape, serpentine, vertical, panel_serpentine)
        elif not callable(mapper):
            raise TypeError(f"mapper must be a function of x and y, not {mapper!r}.")
        elif vertical or panel is not None or panel_serpentine:
            raise ValueError("mapper gives the whole wiring. Leave out vertical and the panels.")

        def indices() -> "Any":
            for y in range(height - 1, -1, -1) if flip_y else range(height):
                for x in range(width - 1, -1, -1) if flip_x else range(width):
                    index = mapper(x, y)
                    if not (index is None or (type(index) is int and 0 <= index < count)):
                        index = whole(f"For {count} pixels, mapper({x}, {y})", index, 0, count - 1)
                    yield index

        super().__init__([(pixels, indices())])
        lines = [getattr(getattr(s, "output", None), "_line", None) for s in self._strips]
        previewed: Any = [line for line in lines if hasattr(line, "draw_as")]
        if previewed:
            previewed[0].draw_as(width, lines, self._owners, self._places)

    @property
    def width(self) -> int:
        """The pixels in a row."""
        return self._width

    @property
    def height(self) -> int:
        """The number of rows."""
        return self._height

    def _index_of(self, point: "Any") -> int:
        width, height = self._width, self._height
        if not (len(point) == 2 and is_whole(point[0]) and is_whole(point[1])):
            raise TypeError(f"m[x, y] takes two whole numbers, not {point!r}. Use int() or //.")
        x, y = int(point[0]), int(point[1])  # NumPy's small integers would overflow
        if not (-width <= x < width and -height <= y < height):
            raise IndexError(f"There is no pixel {x}, {y} in a matrix of {width}x{height}.")
        return y % height * width + x % width

    def __getitem__(self, index: "Any") -> "Any":
        return super().__getitem__(self._index_of(index) if isinstance(index, tuple) else index)

    def __setitem__(self, index: "Any", color: "Any") -> None:
        if isinstance(index, tuple):
            self._set(self._index_of(index), color)
        else:
            super().__setitem__(index, color)

    def load(self, data: "Any") -> None:
        """Set every pixel from bytes, row by row, or on CPython from an array or an image."""
        self._changed(self._placer.load(data, (self._width, self._height)))
