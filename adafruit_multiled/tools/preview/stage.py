# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What every strip shows, as the blocks that people see: a matrix is one picture."""

from __future__ import annotations

from typing import Any, NamedTuple, Optional

from .light import Color

Cell = Optional[tuple[Any, int]]  # a strip's name and an index, or a hole


class Block(NamedTuple):
    where: str
    what: str
    colors: list[Color | None]
    width: int | None  # of a matrix
    milliamps: float


class _Strip(NamedTuple):
    chip: str
    colors: list[Color]
    milliamps: float


class Stage:
    """A strip is known by its pin's name."""

    def __init__(self) -> None:
        self.lengths: dict[str, int] = {}
        self._lit: dict[str, _Strip] = {}
        self._pictures: list[tuple[int, list[Cell]]] = []
        self._pictured: dict[str, dict[int, None]] = {}  # each strip's indices, in reading order

    def add(self, where: str, n: int) -> None:
        self.lengths[where] = n
        self._keep([each for each in self._pictures if where not in _strips_of(each[1])])

    def add_picture(self, width: int, cells: list[Cell]) -> None:
        """It takes the place of any that it shares an LED with."""
        leds = set(cells) - {None}
        self._keep([each for each in self._pictures if leds.isdisjoint(each[1])] + [(width, cells)])

    def _keep(self, pictures: list[tuple[int, list[Cell]]]) -> None:
        self._pictures, self._pictured = pictures, {}
        for _, cells in pictures:
            for where, index in filter(None, cells):
                self._pictured.setdefault(where, {})[index] = None

    def light(self, where: str, chip: str, colors: list[Color], milliamps: float) -> None:
        self._lit[where] = _Strip(chip, colors, milliamps)

    def milliamps(self) -> float:
        return sum(strip.milliamps for strip in self._lit.values())

    def _outside_pictures(self, where: str) -> list[Color]:
        colors, pictured = self._lit[where].colors, self._pictured.get(where)
        return [c for at, c in enumerate(colors) if at not in pictured] if pictured else colors

    def reading_order(self, where: str) -> list[Color]:
        colors = self._lit[where].colors
        return [colors[at] for at in self._pictured.get(where, ())] + self._outside_pictures(where)

    def _color_at(self, cell: Cell) -> Color | None:
        if cell is None:
            return None
        strip = self._lit.get(cell[0])
        return strip.colors[cell[1]] if strip and cell[1] < len(strip.colors) else (0, 0, 0)

    def blocks(self) -> list[Block]:
        blocks = []
        for number, (width, cells) in enumerate(self._pictures):
            names = _strips_of(cells)
            lit = [self._lit[name] for name in names if name in self._lit]
            if lit:
                where = "+".join(names) + f" ({number + 1})" * (len(self._pictures) > 1)
                what = f"{width} x {len(cells) // width} {lit[0].chip}"
                colors = list(map(self._color_at, cells))
                blocks.append(Block(where, what, colors, width, sum(s.milliamps for s in lit)))
        for where, strip in self._lit.items():
            rest: list[Color | None] = list(self._outside_pictures(where))
            if rest:
                name = where + " (the rest)" * (where in self._pictured)
                blocks.append(
                    Block(name, f"{len(rest)} x {strip.chip}", rest, None, strip.milliamps)
                )
        return blocks


def _strips_of(cells: list[Cell]) -> list[str]:
    return list(dict.fromkeys(cell[0] for cell in cells if cell))
