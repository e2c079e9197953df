# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The verdict on sampled pulses: the best and the worst that the samples allow.

Each is that of the driver's own `score`, on the pulses at the limits of what was recorded.
"""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from itertools import product
from typing import TYPE_CHECKING, Any, NamedTuple, Optional

import numpy

from ...outputs.spec import IN_SPEC, TOLERATED, UNFIT
from ...outputs.verdict import score
from .frames import Finding
from .recording import RATES
from .signal import PAUSE_NS, Signal, Spread, spread_of

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from ...contracts import Timing, Window

NAMES = ("T0H", "T0L", "T1H", "T1L", "0 bit", "1 bit")
Span = tuple[float, float]


class Pulses(NamedTuple):
    ones: numpy.typing.NDArray[numpy.bool_]
    spreads: list[Optional[Spread]]  # in the order of NAMES
    stretched: list[int]  # the bits whose first pulse is much longer than the others'
    drifting: list[int]  # where a long run of bits starts that are all slower, or all faster


def widths_of(signal: Signal, ones: Any, kind: int) -> Any:
    """Those of NAMES[kind]."""
    mine = ones if kind in (2, 3, 5) else ~ones
    if kind in (0, 2):
        return signal.highs[mine]
    mine = mine & signal.is_inside
    return signal.lows[mine] + signal.highs[mine] if kind > 3 else signal.lows[mine]


def measure(signal: Signal, midway: float) -> Pulses:
    ones, sample = signal.ones(midway), signal.sample_ns
    usual = [spread_of(widths_of(signal, ones, kind), sample) for kind in range(4)]
    slack = 1.01 * sample + 100
    medians = [each.median if each else numpy.nan for each in usual]
    stretched = (
        signal.highs
        > numpy.where(ones, numpy.float32(medians[2]), numpy.float32(medians[0])) + slack
    )
    drifts = _drifts(signal, ones, medians)
    # A long pulse with the rest of a 0 was a 0, which the chip will read as a 1. So was a rare one
    # that is too short for a 1, since interrupts only stretch.
    is_odd = ones & ~drifts & (numpy.abs(signal.highs - medians[2]) > slack)
    is_short = is_odd & (signal.highs < medians[2])
    was_zero = is_short & (numpy.count_nonzero(is_short) <= 1 + numpy.count_nonzero(ones) / 50)
    if medians[1] > medians[3] + 2 * slack:
        was_zero |= is_odd & signal.is_inside & (numpy.abs(signal.lows - medians[1]) <= slack)
    ones, stretched = ones & ~was_zero, (stretched | was_zero) & ~drifts
    spreads = [spread_of(widths_of(signal, ones, kind), sample) for kind in range(6)]
    starts = numpy.flatnonzero(drifts & ~numpy.roll(drifts, 1))
    return Pulses(ones, spreads, numpy.flatnonzero(stretched).tolist(), starts.tolist())


def _drifts(signal: Signal, ones: NDArray[numpy.bool_], medians: list[float]) -> Any:
    """The bits of those runs between rests in which nearly all have another length than usual."""
    usual = numpy.where(ones, medians[2] + medians[3], medians[0] + medians[1])
    differs = numpy.abs(signal.highs + signal.lows - usual) > 0.05 * usual + 1.01 * signal.sample_ns
    runs = numpy.cumsum(numpy.roll(~signal.is_inside, 1))
    counts = numpy.bincount(runs)
    return ((counts >= 24) & (numpy.bincount(runs, differs) > 0.9 * counts))[runs]


def windows_of(timing: Timing) -> list[Window]:
    bit = timing.bit or (0, None)
    return [timing.t0h, timing.t0l, timing.t1h, timing.t1l, bit, bit]


def _rank(timing: Timing, spans: Sequence[Span]) -> int:
    """Of a waveform whose pulses reach all the ends of these spans."""
    # A whole bit was measured by itself, and is not the sum of two extremes.
    pulses_only = copy(timing)
    pulses_only.bit = None
    ends = [{round(start), round(end)} for start, end in spans[:4]]
    rank = min(score(pulses_only, corner)[0] for corner in product(*ends))  # type: ignore[arg-type]
    shortest, longest = timing.bit or (0, None)
    if any(
        round(start) < shortest or round(end) > (longest or end + 1) for start, end in spans[4:]
    ):
        rank = min(rank, TOLERATED)
    return rank if spans[2][1] <= PAUSE_NS else UNFIT


def _aims(timing: Timing) -> list[float]:
    """A waveform that suits the chip, for the pulses that a recording lacks or leaves open."""
    aims = [
        (max(start, 150) + (end or max(start, 150) + 200)) / 2 for start, end in windows_of(timing)
    ]
    aims[0] = min(aims[0], max(timing.t0h[0], aims[2] - 150))
    return aims


def _doubt(sample: float) -> float:
    return 0 if sample < 1.01 else sample  # 1 ns is as exact as the windows


def sure_reach(spread: Spread, sample: float) -> Span:
    """Some pulse is no longer than the first, and some no shorter than the second."""
    return (
        min(spread.least + _doubt(sample), spread.mean + spread.doubt),
        max(spread.most - _doubt(sample), spread.mean - spread.doubt),
    )


def bounds(timing: Timing, spreads: Sequence[Spread | None], sample: float) -> tuple[int, int]:
    """The ranks of the best and of the worst waveform that could have given these samples."""
    widest: list[Span] = []
    choices: list[list[Span]] = []
    for kind, (spread, aim) in enumerate(zip(spreads, _aims(timing))):
        if spread is None:
            widest.append((aim, aim))
            choices.append([(aim, aim)])
            continue
        widest.append((spread.least - _doubt(sample), spread.most + _doubt(sample)))
        low, high = sure_reach(spread, sample)
        if low < high:
            choices.append([(low, high)])
        else:
            nearest = min(max(aim, high), low)
            points = {nearest, high, low} if kind in (0, 2) else {nearest}
            choices.append([(point, point) for point in points])
    return max(_rank(timing, spans) for spans in product(*choices)), _rank(timing, widest)


def rate_that_settles(
    timing: Timing, spreads: Sequence[Spread | None], sample: float
) -> float | None:
    """In MHz, if the pulses are as steady as they seem. None if they lie on a window's edge."""
    means = [spread.mean if spread else aim for spread, aim in zip(spreads, _aims(timing))]
    likely = _rank(timing, [(mean, mean) for mean in means])
    for rate in RATES:
        reach = 2000 / rate  # a sample's own error, and the doubt that is left
        if 1000 / rate < sample - 0.01:
            spans = [
                (mean - reach * bool(s), mean + reach * bool(s)) for mean, s in zip(means, spreads)
            ]
            seen = [s and Spread(s.pulses, m, m, m, m, reach) for m, s in zip(means, spreads)]
            if _rank(timing, spans) == likely == bounds(timing, seen, reach)[0]:
                return rate
    return None


def findings_in(signal: Signal, pulses: Pulses, timing: Timing | None) -> list[Finding]:
    found = []
    if timing and signal.idle_level not in (None, int(timing.idle_high)):
        levels = ("low", "high")
        found.append(
            Finding(
                f"the line is inverted: it rests {levels[not timing.idle_high]}, and the"
                + f" chip needs {levels[timing.idle_high]}",
                [],
                "Check the class, and look for a level shifter that inverts, as a transistor does.",
            )
        )
    if signal.spikes:
        found.append(
            Finding(
                f"a spike of {signal.spikes[0][1]:.0f} ns",
                [moment for moment, _ in signal.spikes],
                "The chip may count it as a bit. Ringing or a poor ground is the usual cause:"
                " shorten the data wire, and put 330 ohms in it.",
            )
        )
    if signal.is_blurred:
        what = "some 0s can't be told from 1s at this sample rate, so the bytes may be wrong"
        found.append(Finding(what, [], "Record at 24 MHz or more.", IN_SPEC))
    elif pulses.stretched:  # what that means for the verdict is in the pulses' range
        found.append(
            Finding(
                f"a stretched pulse of {signal.highs[pulses.stretched].max():,.0f} ns",
                [signal.time_of(bit) for bit in pulses.stretched],
                "A stretched 0 is read as a 1. An interrupt in a sender that counts cycles is the"
                " usual cause: use PIO, SPI or DMA.",
                IN_SPEC,
                IN_SPEC,
            )
        )
    if pulses.drifting:
        found.append(
            Finding(
                "the sender's clock changes: a whole frame is slower or faster than the others",
                [signal.time_of(bit) for bit in pulses.drifting],
                "On a Raspberry Pi, fix the core clock. On a board, set cpu.frequency before you"
                " make the strip.",
                IN_SPEC,
                IN_SPEC,
            )
        )
    if None in pulses.spreads[:4]:
        what = f"there is no {int(pulses.spreads[0] is not None)} to measure"
        found.append(Finding(what, [], "Record a frame with some colour in it.", IN_SPEC))
    return found
