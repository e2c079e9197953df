# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""From one channel's edges to its bits, before any chip is thought of. All times are in ns."""

from __future__ import annotations

from typing import NamedTuple

import numpy
from numpy.typing import NDArray

from .recording import Channel, Recording

PAUSE_NS = 5000  # no bit rests longer
_SPIKE_NS = 100
_SLOWEST_SAMPLE_NS = 300  # a 0 may be no longer


class NoSignal(Exception):
    """Its text says what the channel carries instead."""


class TooSlow(Exception):
    """Pulses may have fallen between the samples."""


class Spread(NamedTuple):
    pulses: int  # how many
    least: float
    most: float
    mean: float
    median: float
    doubt: float  # of the mean


def spread_of(widths: NDArray[numpy.float32], sample_ns: float) -> Spread | None:
    if not len(widths):
        return None
    mean = float(widths.mean(dtype=numpy.float64))
    # A mean is finer than a sample only if the pulses met the analyser's clock at many phases.
    # With just q of them, it is a multiple of 1/q samples, and that much in doubt.
    noise, samples = 1 / len(widths) ** 0.5, mean / sample_ns
    phases = next(
        (q for q in range(1, 9) if abs(samples - round(samples * q) / q) < 0.02 + noise), 10
    )
    doubt = sample_ns * min(1 / phases + noise, 1)
    least, most, median = widths.min(), widths.max(), numpy.median(widths)
    return Spread(len(widths), float(least), float(most), mean, float(median), doubt)


def _parting(highs: NDArray[numpy.float32], bit_ns: float, sample_ns: float) -> float | None:
    """The width that best parts short pulses from long ones, if there are both."""
    widths, counts = numpy.unique(numpy.minimum(highs, bit_ns), return_counts=True)
    if len(widths) < 2:
        return None
    weights = numpy.log1p(counts)  # so that a few 1s count among many 0s
    below, sums = numpy.cumsum(weights)[:-1], numpy.cumsum(widths * weights)
    above = weights.sum() - below
    short, long = sums[:-1] / below, (sums[-1] - sums[:-1]) / above
    best = int(numpy.argmax(below * (long - short) ** 2 * above))
    is_parted = long[best] - short[best] > max(140, 1.2 * sample_ns)
    return float(widths[best] + widths[best + 1]) / 2 if is_parted else None


class Signal:
    """`highs` are the pulses that start the bits, at either idle level, and `lows` their rests."""

    def __init__(self, channel: Channel, recording: Recording) -> None:
        self.name, self.sample_ns, self._tick_ns = (
            channel.name,
            recording.sample_ns,
            recording.tick_ns,
        )
        edges, level = channel.edges, channel.first_level
        if len(edges) < 16:
            raise NoSignal("is empty" if len(edges) < 2 else f"has only {len(edges)} edges")
        last = edges[-1] if recording.end is None else recording.end
        widths = self._ns(numpy.diff(edges, prepend=recording.start, append=last))
        # The level that is held for long most often. The first of `widths` has the first level.
        rests = [numpy.count_nonzero(widths[odd::2] > PAUSE_NS) for odd in (0, 1)]
        longest = [widths[odd::2].max() for odd in (0, 1)]
        is_odd = (rests[1], longest[1]) > (rests[0], longest[0])
        self.idle_level: int | None = level ^ int(is_odd) if any(rests) else None
        first = int(level != (self.idle_level or 0))  # a pulse that the start has cut
        self.lead_ns = float(widths[first])
        edges = edges[first:]
        self.ends_in_pulse = bool(len(edges) % 2)
        edges = self._without_spikes(edges[: len(edges) - self.ends_in_pulse])
        self.has_end = recording.end is not None
        self._starts = edges[0::2]
        self.highs = self._ns(edges[1::2] - edges[0::2])
        tail = channel.edges[-1] if self.ends_in_pulse else last
        self.lows = self._ns(numpy.append(edges[2::2], tail) - edges[1::2])
        self.is_inside = self.lows <= PAUSE_NS  # of a run of bits, so that its rest counts
        self.is_inside[-1] = False
        bit_ns = float(numpy.median(self.highs[:200_000] + self.lows[:200_000]))
        self.parting = _parting(self.highs, bit_ns, self.sample_ns)
        # With three widths, each a sample apart, the middle one may be a 0 or a 1.
        seen = numpy.unique(numpy.rint(self.highs[:200_000] / self.sample_ns))
        self.is_blurred = bool(self.parting) and len(seen) == 3 == seen[-1] - seen[0] + 1
        self._check_kind()

    def _ns(self, ticks: NDArray[numpy.int64]) -> NDArray[numpy.float32]:
        return numpy.multiply(ticks, self._tick_ns, dtype=numpy.float32)

    def _without_spikes(self, edges: NDArray[numpy.int64]) -> NDArray[numpy.int64]:
        short = numpy.flatnonzero(self._ns(numpy.diff(edges)) <= _SPIKE_NS)
        short = short if len(short) < len(edges) / 10 else short[:0]  # else they are the signal
        spikes: list[int] = []
        for at in short.tolist():
            if not spikes or at > spikes[-1] + 1:
                spikes.append(at)
        self.spikes = [
            (edges[at] * self._tick_ns, (edges[at + 1] - edges[at]) * self._tick_ns)
            for at in spikes
        ]
        return numpy.delete(edges, spikes + [at + 1 for at in spikes]) if spikes else edges

    def time_of(self, bit: int) -> float:
        return float(self._starts[bit] * self._tick_ns)

    def _check_kind(self) -> None:
        """A single-wire signal has two kinds of bit at most, each of a few microseconds at most."""
        inside, sample = self.is_inside, self.sample_ns
        if sample >= _SLOWEST_SAMPLE_NS and numpy.mean(self.lows <= 5 * max(sample, 2000)) > 0.5:
            raise TooSlow
        if numpy.mean(inside) < 0.5 or numpy.median(self.highs) > PAUSE_NS:
            raise NoSignal("is too slow for LEDs' data, as a slow clock or a serial line is")
        highs, lows = self.highs[inside][:200_000], self.lows[inside][:200_000]
        ones, regular = highs > (self.parting or 0), 0
        for kind in filter(numpy.any, (ones, ~ones)):
            high, low = numpy.median(highs[kind]), numpy.median(lows[kind])
            is_near = numpy.abs(highs[kind] - high) <= 1.01 * sample + 0.2 * high
            regular += int(
                numpy.sum(is_near & (numpy.abs(lows[kind] - low) <= 1.01 * sample + 0.35 * low))
            )
        bit = numpy.median(highs + lows)
        # The shortest pulses are one sample long, and some rests last a whole bit more.
        is_missing = (
            sample > 150 and numpy.mean(highs[~ones | (self.parting is None)]) < 1.01 * sample
        )
        if is_missing and numpy.any(lows > bit + sample / 2):
            raise TooSlow
        is_square = (
            self.parting is None and abs(numpy.mean(highs) / numpy.mean(highs + lows) - 0.5) < 0.06
        )
        if is_square or bit < (600 if self.parting else 900):
            raise NoSignal(self.as_clock())
        if regular < 0.8 * len(highs) and not self._is_steady_by_itself():
            raise NoSignal("has bits of many lengths, as the data line of a clocked signal has")

    def _is_steady_by_itself(self) -> bool:
        """Whether nearly every bit is as long as the next, as if the clock changes at times."""
        bits = (self.highs + self.lows)[self.is_inside][:200_000]
        is_alike = numpy.abs(numpy.diff(bits)) <= 2.02 * self.sample_ns + 0.1 * bits[1:]
        return bool(self.parting) and bool(numpy.mean(is_alike) > 0.98)

    def as_clock(self) -> str:
        kilohertz = 1e6 / numpy.mean((self.highs + self.lows)[self.is_inside])
        return f"looks like a clock of {kilohertz:,.0f} kHz, with all its pulses alike"

    def ones(self, midway: float) -> NDArray[numpy.bool_]:
        """`midway` parts a 0 from a 1 if there are only bits of one kind."""
        return self.highs > (self.parting or midway)
