# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A recording as the moments at which each channel changes."""

from __future__ import annotations

import re
import sys
import time
from typing import NamedTuple, Optional

import numpy
from numpy.typing import NDArray

from ..mistakes import Mistake, printable

Whole = NDArray[numpy.int64]
MOST_BYTES = 2 << 30
MOST_EDGES = 20_000_000
CHUNK_BYTES = 1 << 22
# The rates that analysers offer, in MHz.
RATES = [1, 2, 2.5, 3, 4, 5, 6, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 32, 40, 48, 50, 80, 100]
RATES += [125, 200, 250, 400, 500]


class Channel(NamedTuple):
    name: str
    first_level: int
    edges: Whole  # in ticks


class Recording(NamedTuple):
    channels: list[Channel]
    tick_ns: float
    sample_ns: float  # how far each way a pulse is in doubt
    start: int
    end: Optional[int]  # None if the file stops at its last edge
    is_guessed: bool = False  # the file names no sample rate


def too_large(what: str) -> Mistake:
    return Mistake(f"The recording {what}. Record a few frames only, and only the data line.")


def rate_in(text: str) -> float | None:
    """The first sample rate that `text` names, in Hz."""
    found = re.search(r"(\d{1,12}(?:[.,]\d{1,12})?)\s?([kMG]?)Hz", text)
    hertz = found and float(found[1].replace(",", ".")) * 1000 ** " kMG".index(found[2] or " ")
    return hertz or None


class Progress:
    """Says how far the work is, once it takes long enough to wonder."""

    def __init__(self, total: int) -> None:
        self._total, self._done, self._tell_at = max(total, 1), 0, time.monotonic() + 2

    def add(self, size: int) -> None:
        self._done += size
        if time.monotonic() >= self._tell_at:
            in_terminal = sys.stderr.isatty()
            self._tell_at = time.monotonic() + (0.5 if in_terminal else 5)
            share = min(100 * self._done // self._total, 100)
            print(f"Read {share}%", end="\r" if in_terminal else "\n", file=sys.stderr, flush=True)


def chosen(names: list[str], wanted: str | None) -> list[int]:
    if wanted is None:
        return list(range(len(names)))
    for fits in (
        lambda name: name == wanted,
        lambda name: name.casefold() == wanted.strip().casefold(),
    ):
        found = [at for at, name in enumerate(names) if fits(name)]  # type: ignore[no-untyped-call]
        if found:
            return found
    raise Mistake(f"There is no channel {wanted!r}. The file has: {', '.join(names)}.")


class Collector:
    """Takes levels piece by piece, and keeps only the changes."""

    def __init__(self, names: list[str], wanted: str | None) -> None:
        names = list(map(printable, names))
        self.columns = chosen(names, wanted)
        self.names, self._count = names, 0
        self._first: dict[int, int] = {}
        self._last: dict[int, int] = {}
        self._edges: dict[int, list[Whole]] = {column: [] for column in self.columns}

    def add(self, column: int, ticks: Whole, levels: NDArray[numpy.generic]) -> None:
        if not len(levels):
            return
        high = levels != 0
        self._first.setdefault(column, int(high[0]))
        before = numpy.concatenate(([bool(self._last.get(column, high[0]))], high[:-1]))
        self._edges[column].append(ticks[high != before])
        self._last[column] = int(high[-1])
        self._count += len(self._edges[column][-1])
        if self._count > MOST_EDGES:
            raise too_large(f"has over {MOST_EDGES:,} edges")

    def channels(self) -> list[Channel]:
        if not self._first:
            raise Mistake(
                "The file holds no samples. Record again, and save it once that has ended."
            )
        none = [numpy.zeros(0, numpy.int64)]
        return [
            Channel(
                self.names[at],
                self._first.get(at, 0),
                numpy.concatenate(none + self._edges.pop(at)),
            )
            for at in self.columns
        ]


def with_sample_period(recording: Recording, hertz: float | None, is_sampled: bool) -> Recording:
    """Put the times back on the analyser's own clock, which the file has rounded or left out.

    Unless the file `is_sampled` for sure, its times may be exact, as a simulator's are.
    """
    period = 1e9 / hertz if hertz else _likeliest_period(recording, is_sampled)
    if period is None or period <= recording.tick_ns:
        return recording._replace(sample_ns=recording.tick_ns, is_guessed=not hertz)
    origin = min([each.edges[0] for each in recording.channels if len(each.edges)], default=0)
    scale = recording.tick_ns / period
    # Whole samples from the first edge, counted so that times stay those of the file.
    shift = round(origin * scale)
    channels = [
        each._replace(edges=numpy.rint((each.edges - origin) * scale).astype(numpy.int64) + shift)
        for each in recording.channels
    ]
    end = None if recording.end is None else round(recording.end * scale)
    return Recording(channels, period, period, round(recording.start * scale), end, not hertz)


def _likeliest_period(recording: Recording, is_sampled: bool) -> float | None:
    edges = max((each.edges for each in recording.channels), key=len)[:200_000]
    widths = numpy.unique(numpy.diff(edges)) * recording.tick_ns
    if not len(widths):
        return None
    rounding = max(recording.tick_ns, 1.0) * 1.01
    # One that is on no list shows as the least step between two widths.
    steps = numpy.diff(widths[widths < 5000])
    periods = [1000 / rate for rate in RATES + [1000]] + sorted(steps[steps > 4 * rounding])[:1]
    for period in sorted(periods, reverse=True):
        samples = numpy.rint(widths / period)
        # Times are rounded only if the period is no whole number of the file's steps. So fine a
        # grid would then fit anything.
        unit = max(recording.tick_ns, 1.0)
        is_rounded = abs(period - unit * round(period / unit)) > 1e-6
        is_coarse = period > 4 * rounding or recording.tick_ns > 1
        allowed = min(rounding, period / 4) if is_rounded and is_coarse else 0.01
        if numpy.all(numpy.abs(widths - samples * period) <= allowed):
            is_listed = any(abs(period - 1000 / rate) < 1e-6 for rate in RATES + [1000])
            # Sampling shows in pulses that differ by one sample. An exact waveform has four widths.
            jitters = numpy.count_nonzero(widths < 5000) > 4 and 1 in numpy.diff(samples)
            if jitters or (is_listed and (is_sampled or period >= 200)):
                return float(period)
    return None
