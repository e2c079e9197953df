# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The picture of ``multiled check --plot``."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..mistakes import need, written_whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ...contracts import Window
    from ...strip import MultiLED
    from .platforms import Route

_VERDICT_COLORS = ("#c62828", "#b26a00", "#1b5e20")
_PULSE_WINDOW, _REST_WINDOW = "#9fd5a3", "#a9cdf5"


def draw(chip: type[MultiLED], results: dict[str, list[Route]], path: Path) -> None:
    figure_module = need("matplotlib.figure", "matplotlib", "--plot")
    timing = chip.timing
    rows = [(platform, route) for platform, routes in results.items() for route in routes]
    right = 1.3 * max(max(sum(route.pulses[:2]), sum(route.pulses[2:])) for _, route in rows)
    figure = figure_module.Figure(figsize=(11, 1.7 + 0.3 * len(rows)), layout="constrained")
    panels = figure.subplots(1, 2, sharey=True)
    windows = ((timing.t0h, timing.t0l), (timing.t1h, timing.t1l))
    for bit, panel in enumerate(panels):
        for row, (_, route) in enumerate(rows):
            high, low = route.pulses[2 * bit : 2 * bit + 2]
            _shade(panel, row, 0, windows[bit][0], right, _PULSE_WINDOW)
            _shade(panel, row, high, windows[bit][1], right, _REST_WINDOW)
            active, rest = (row + 0.3, row - 0.3) if timing.idle_high else (row - 0.3, row + 0.3)
            panel.plot(
                [0, 0, high, high, high + low, high + low],
                [rest, active, active, rest, rest, active],
                color=_VERDICT_COLORS[route.rank],
                linewidth=1.3,
            )
        panel.set(
            title=f"Sending a {bit}", xlabel="ns", xlim=(-30, right), ylim=(len(rows) - 0.4, -0.6)
        )
    labels = [f"{platform}, {route.name}: {route.verdict}" for platform, route in rows]
    panels[0].set_yticks(range(len(rows)), labels, fontsize=8)
    for label, (_, route) in zip(panels[0].get_yticklabels(), rows):
        label.set_color(_VERDICT_COLORS[route.rank])
    figure.suptitle(
        f"{chip.__name__}: the first pulse must end in the green, and the bit in the blue"
    )
    with written_whole(path) as scratch:
        figure.savefig(scratch, format=path.suffix[1:].lower(), dpi=110)


def _shade(panel: Axes, row: int, start: int, window: Window, right: float, color: str) -> None:
    left = start + window[0]
    end = start + window[1] if window[1] else right
    panel.barh(row, end - left, left=left, height=0.8, color=color, alpha=0.7, linewidth=0)
