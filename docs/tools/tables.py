# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Rewrites the manual's generated tables from the catalogue."""

import re
from pathlib import Path

from adafruit_multiled.host.catalogue import all_chips
from adafruit_multiled.host.chip_facts import recorded, traits, window_text
from adafruit_multiled.host.platforms import PLATFORMS, Route, chosen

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


def _letters(routes: list[Route]) -> str:
    case = {"in spec": str.upper, "tolerated": str.lower}
    letters = [case[route.verdict](route.name[0]) for route in routes if route.verdict in case]
    return " ".join(letters) or "none"


def routes() -> Rows:
    return [["Chip"] + [platform.name for platform in PLATFORMS]] + [
        [chip.__name__] + [_letters(platform.routes(chip.timing)) for platform in PLATFORMS]
        for chip in all_chips()
    ]


_TABLES = {table.__name__: table for table in (chips, windows, families, routes)}


def _as_rst(rows: Rows) -> str:
    """A simple table, which also reads well as text. A cell may have several lines."""
    cells = [[cell.split("\n") for cell in row] for row in rows]
    widths = [max(len(line) for cell in column for line in cell) for column in zip(*cells)]
    rule = "  ".join("=" * width for width in widths)
    lines = [rule]
    for row in cells:
        for depth in range(max(map(len, row))):
            texts = [cell[depth] if depth < len(cell) else "" for cell in row]
            lines.append("  ".join(map(str.ljust, texts, widths)).rstrip())
        if row is cells[0]:
            lines.append(rule)
    return "\n".join([*lines, rule])


def refreshed(page: str) -> str:
    return _BLOCK.sub(lambda block: f"{block[1]}\n{_as_rst(_TABLES[block[2]]())}\n\n", page)


if __name__ == "__main__":
    for path in DOCS.glob("*.rst"):
        path.write_text(refreshed(path.read_text("utf-8")), "utf-8")
