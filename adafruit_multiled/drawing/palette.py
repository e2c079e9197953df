# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""256 colours to look up."""

from __future__ import annotations

from ..checks import is_whole, whole
from ..host import ON_CPYTHON

if ON_CPYTHON:
    from .palette_cpython import reader, table_of
else:
    from .palette_board import reader, table_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence

    from .. import contracts as c


def _stops(colors: c.Any, wrap: bool) -> tuple[list[int], list[c.Color], int]:
    """The colours' positions, the colours, and how many positions make one entry."""
    if callable(colors):
        return list(range(256)), [colors(index) for index in range(256)], 1
    if not (isinstance(colors, (list, tuple, dict)) or hasattr(colors, "shape")):
        raise TypeError(
            "Palette takes a list of colours, a dict of position: colour, or a function such as"
            + f" colorwheel, not {colors!r}."
        )
    colors = colors.tolist() if hasattr(colors, "shape") else colors
    if not colors:
        raise ValueError("A palette needs at least one colour.")
    if isinstance(colors, dict):
        places = sorted([whole("A colour's position", place, 0, 255) for place in colors])
        return places, [colors[place] for place in places], 1
    step, scale = (256, len(colors)) if wrap else (255, len(colors) - 1)
    return [step * index for index in range(len(colors))], list(colors), scale


class Palette:
    """256 colours that run smoothly into each other. ``palette[i]`` is a tuple.

    :param colors: a list of colours, spread evenly from 0 to 255; a dict of ``{position: colour}``;
        or a function of the position, such as ``colorwheel``.
    :param wrap: the last colour runs back into the first.
    """

    def __init__(
        self,
        colors: Sequence[c.Color] | Mapping[int, c.Color] | Callable[[int], c.Color],
        *,
        wrap: bool = False,
    ) -> None:
        places, given, scale = _stops(colors, wrap)
        widths = [len(color) if isinstance(color, (list, tuple)) else 3 for color in given]
        width = self._width = min(max(widths + [3]), 5)
        read = [reader(bpp) for bpp in (3, 4, 5)]
        stops = [
            bytes(read[min(max(own, 3), 5) - 3](color)) + bytes(2)
            for color, own in zip(given, widths)
        ]
        if wrap:
            places = [places[-1] - 256 * scale] + places + [places[0] + 256 * scale]
            stops = stops[-1:] + stops + stops[:1]
        self._levels = bytearray(256 * width)
        self._tables: dict[int, c.Table] = {}
        after = 0
        for index in range(256):
            here = min(max(index * scale, places[0]), places[-1])
            while places[after] < here:
                after += 1
            before = max(after - 1, 0)
            span, left = places[after] - places[before] or 1, places[after] - here
            for channel in range(width):
                mixed = stops[before][channel] * left + stops[after][channel] * (span - left)
                self._levels[index * width + channel] = (mixed + span // 2) // span

    def __len__(self) -> int:
        return 256

    def __getitem__(self, index: int) -> c.Levels:
        if not is_whole(index):
            raise TypeError(f"A palette's index must be a whole number, not {index!r}. Use int().")
        if not -256 <= index < 256:
            raise IndexError(f"A palette has the colours 0 to 255, and no {index}. Use & 255.")
        start = int(index) % 256 * self._width
        return tuple(self._levels[start : start + self._width])

    def _table(self, bpp: int) -> c.Table:
        """Its colours as a canvas of `bpp` channels stores them."""
        if bpp not in self._tables:
            read = reader(bpp)
            self._tables[bpp] = table_of([bytes(read(self[index])) for index in range(256)])
        return self._tables[bpp]
