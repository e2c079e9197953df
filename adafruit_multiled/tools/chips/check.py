# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled check``: a chip's windows against what each platform sends."""

from __future__ import annotations

from pathlib import Path

from ...outputs.report import misses
from ...strip import MultiLED
from ..mistakes import Mistake, check_target
from .boards import board_named, how_to_open
from .catalogue import find_chips
from .facts import columns, window_text
from .platforms import PLATFORMS, Route, chosen


def _table(chip: type[MultiLED], results: dict[str, list[Route]]) -> list[str]:
    timing = chip.timing
    windows = [window_text(window) for window in (timing.t0h, timing.t0l, timing.t1h, timing.t1l)]
    rows = [
        ["Platform", "Output", "T0H", "T0L", "T1H", "T1L", "Verdict", "Margin, or figures missed"]
    ]
    rows.append(["Datasheet", ""] + windows + ["", ""])
    for platform, routes in results.items():
        if not routes:
            rows.append([platform, "none"] + [""] * 6)
        default = chosen(routes, False)
        for route in routes:
            rows.append(
                [platform if route is routes[0] else ""]
                + [route.name + ("*" if route is default else "")]
                + [str(ns) for ns in route.pulses]
                + [route.verdict, misses(timing, route.pulses) or str(route.margin)]
            )
    bit = f", a whole bit {window_text(timing.bit)}" if timing.bit else ""
    return [f"{chip.__name__}: times in ns{bit}; reset {timing.reset_us} us", ""] + columns(rows)


def check(words: list[str], board_name: str | None, plot: Path | None) -> list[str]:
    chips = find_chips(words)
    board = None if board_name is None else board_named(board_name)
    if plot:
        check_target(plot, (".svg", ".png"))
        if len(chips) > 1:
            raise Mistake("--plot draws one chip. Run it once for each.")
    lines = []
    for chip in chips:
        platforms = [board.platform] if board else PLATFORMS
        results = {platform.name: platform.routes(chip.timing) for platform in platforms}
        lines += _table(chip, results) + [""]
        if board:
            lines += how_to_open(chip, board, results[board.platform.name]) + [""]
    lines += [
        "* is taken by default. strict=True takes the first that is in spec.",
        "SPI is tried on board.MOSI. On a Pi 0-4 it needs a fixed core clock.",
        "This is for short strips: one that is too long for an output is told so when it is made.",
        "All is worked out from source, not measured.",
    ]
    if plot and any(results.values()):
        from .plot import draw

        draw(chip, results, plot)
        lines.append(f"Wrote {plot}")
    return lines
