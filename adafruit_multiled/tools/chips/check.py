# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled check``: a chip's windows against what each platform sends."""

from __future__ import annotations

from pathlib import Path

from ...outputs.report import misses
from ..mistakes import check_target
from .catalogue import find_chip
from .facts import columns, window_text
from .platforms import PLATFORMS, chosen


def check(name: str, plot: Path | None) -> list[str]:
    chip = find_chip(name)
    if plot:
        check_target(plot, (".svg", ".png"))
    timing = chip.timing
    results = {platform.name: platform.routes(timing) for platform in PLATFORMS}
    windows = [window_text(window) for window in (timing.t0h, timing.t0l, timing.t1h, timing.t1l)]
    rows = [
        ["Platform", "Route", "T0H", "T0L", "T1H", "T1L", "Verdict", "Margin, or figures missed"]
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
    lines = [f"{chip.__name__}: times in ns{bit}; reset {timing.reset_us} us", ""] + columns(rows)
    lines += [
        "",
        "* is taken by default. strict=True takes the first that is in spec. SPI needs board.MOSI,",
        "and on a Pi 0-4 a fixed core clock.",
        "This is for short strips: one that is too long for a route is told so when it is made.",
        "All is worked out from source, not measured.",
    ]
    if plot:
        from .plot import draw

        draw(chip, results, plot)
        lines.append(f"Wrote {plot}")
    return lines
