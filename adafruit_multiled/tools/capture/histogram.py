# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The picture of ``multiled check --capture --plot``."""

from __future__ import annotations

from pathlib import Path

import numpy

from ...strip import MultiLED
from ..mistakes import need, written_whole
from .judging import NAMES, widths_of, windows_of
from .report import Report


def draw(rows: list[tuple[Report, type[MultiLED] | None]], path: Path) -> None:
    figure_module = need("matplotlib.figure", "matplotlib", "--plot")
    figure = figure_module.Figure(figsize=(12, 0.6 + 2.6 * len(rows)), layout="constrained")
    for (report, chip), panels in zip(rows, figure.subplots(len(rows), 4, squeeze=False)):
        signal, ones = report.signal, (report.judge(chip).pulses if chip else report.pulses()).ones
        for kind, panel in enumerate(panels):
            widths, counts = numpy.unique(widths_of(signal, ones, kind), return_counts=True)
            start, end = windows_of(chip.timing)[kind] if chip else (0, 0)
            right = 1.15 * max(widths.max(initial=0) + signal.sample_ns, end or start, 500)
            if chip:
                panel.axvspan(start, end or right, color="#9fd5a3", alpha=0.7, linewidth=0)
            # On a log scale, one bad pulse shows beside a million good ones.
            panel.bar(
                widths, counts, max(0.9 * signal.sample_ns, right / 150), color="#263238", log=True
            )
            panel.set(
                title=NAMES[kind],
                xlabel="ns",
                xlim=(0, right),
                ylim=(0.5, 2 * counts.max(initial=1)),
            )
        title = signal.name + (f", {chip.__name__}" if chip else "")
        panels[0].set_ylabel(title, parse_math=False)
    figure.suptitle("How many pulses have each width. The datasheet's window is green.")
    with written_whole(path) as scratch:
        figure.savefig(scratch, format=path.suffix[1:].lower(), dpi=100)
