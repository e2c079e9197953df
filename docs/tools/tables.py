# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Rewrites the manual's generated tables from the catalogue."""

import re
from itertools import zip_longest
from pathlib import Path

from adafruit_multiled.tools.chips.catalogue import all_chips
from adafruit_multiled.tools.chips.facts import columns, recorded, traits, window_text
from adafruit_multiled.tools.chips.platforms import PLATFORMS, Route, chosen

DOCS = Path(__file__).parents[1]
_BLOCK = re.compile(r"(?ms)^(\.\. generated: (\w+)\n).*?^(?=\.\. end generated$)")

Rows = list[list[str]]


def chips() -> Rows:
    return [["Chip", "Order", "Supply", "mA", "Currents from", "Notes"]] + [
        [
            chip.__name__,
            chip.order,
            recorded(chip, "Supply"),
            f"{chip.channel_current:g}, {chip.idle_current:g}",
            recorded(chip, "Current from"),
            traits(chip),
        ]
        for chip in all_chips()
    ]


def windows() -> Rows:
    rows = [["Chip", "T0H", "T0L", "T1H", "T1L", "Bit", "Reset, us", "From"]]
    for chip in all_chips():
        timing = chip.timing
        limits = (timing.t0h, timing.t0l, timing.t1h, timing.t1l, timing.bit or (0, None))
        source = recorded(chip, "Timing from")
        rows.append([chip.__name__, *map(window_text, limits), str(timing.reset_us), source])
    return rows


def _choice(routes: list[Route]) -> str:
    taken = dict.fromkeys(filter(None, (chosen(routes, False), chosen(routes, True))))
    lines = [f"| {route.name}, {route.verdict}, {route.margin}" for route in taken]
    return "\n".join(lines) or "none"


def families() -> Rows:
    shown = [chip for chip in all_chips() if chip.__name__.endswith("Pixels")]
    return [["Platform"] + [chip.__name__ for chip in shown]] + [
        [platform.name] + [_choice(platform.routes(chip.timing)) for chip in shown]
        for platform in PLATFORMS
    ]


_TABLES = {table.__name__: table for table in (chips, windows, families)}


def _as_rst(rows: Rows) -> str:
    """A simple table, which also reads well as text. Body cells may have several lines."""
    header, *body = (
        line
        for row in rows
        for line in zip_longest(*[cell.split("\n") for cell in row], fillvalue="")
    )
    rule = ["=" * max(map(len, column)) for column in zip(header, *body)]
    return "\n".join(columns([rule, header, rule, *body, rule]))


def refreshed(page: str) -> str:
    return _BLOCK.sub(lambda block: f"{block[1]}\n{_as_rst(_TABLES[block[2]]())}\n\n", page)


if __name__ == "__main__":
    for path in DOCS.glob("*.rst"):
        path.write_text(refreshed(path.read_text("utf-8")), "utf-8")
