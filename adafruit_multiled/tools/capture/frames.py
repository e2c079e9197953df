# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Where a signal's frames begin and end for one chip, and what is wrong with them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

import numpy

from ...outputs.spec import IN_SPEC, UNFIT, Spec
from .signal import PAUSE_NS, Signal

_PAUSE_CURE = (
    "The chip may take it for a reset, and start again at its first LED. An interrupt or a bus that"
    " pauses is the usual cause: use PIO or DMA, or fewer pixels on SPI."
)


class Finding(NamedTuple):
    """Something that is wrong, and the verdict that it allows: at best, and at worst."""

    what: str
    times: list[float]
    cure: str
    best: int = UNFIT
    worst: int = UNFIT


class Frame(NamedTuple):
    start: int  # a bit's number
    bits: int


class Frames:
    """Without a `spec` there is no chip, and any long rest is a reset."""

    def __init__(self, signal: Signal, spec: Spec | None, may_have_gaps: bool = False) -> None:
        self._signal, self._spec = signal, spec
        self.findings: list[Finding] = []
        self.reset_ns = spec.timing.reset_us * 1000 if spec else 50_000
        rests = numpy.flatnonzero(~signal.is_inside[:-1])
        if may_have_gaps or not spec:  # the wait that such a sheet lists after each pixel
            runs = numpy.diff(rests, prepend=-1, append=len(signal.lows) - 1)
            is_gap = (signal.lows[rests] < 15_000) & ((runs[:-1] == 24) | (runs[1:] == 24))
            rests = rests[~is_gap]
        if spec:  # some sheets allow a longer rest
            longest = min(spec.timing.t0l[1] or PAUSE_NS, spec.timing.t1l[1] or PAUSE_NS)
            rests = rests[signal.lows[rests] > longest]
        self._split(rests)
        self._check_lengths()

    def _split(self, rests: numpy.typing.NDArray[numpy.intp]) -> None:
        signal, total = self._signal, len(self._signal.lows)
        lengths, runs = signal.lows[rests], numpy.diff(rests, prepend=-1, append=total - 1)
        is_end = lengths + signal.sample_ns > self.reset_ns
        # A short rest is a reset too if every run between rests is as long as the next.
        inner = runs[1:-1] if len(runs) > 3 else runs
        is_regular = (
            inner.min() == inner.max() == runs.max() and inner[0] % 8 == 0 and inner[0] > 40
        )
        short = rests[~is_end]
        if is_regular and len(short) and not numpy.any(is_end):
            self._note(
                f"a missing reset: frames are only {lengths.min() / 1000:,.0f} us apart, and the"
                + f" chip needs {self.reset_ns / 1000:,.0f}",
                short,
                "The sender suits an older chip. Use this chip's class, or wait after show().",
            )
            is_end[:] = True
        elif len(short):
            longest = signal.lows[short].max() / 1000
            self._note(f"a pause of up to {longest:,.1f} us inside a frame", short, _PAUSE_CURE)
        self.resets = lengths[is_end]
        if (
            len(self.resets)
            and 0 <= self.reset_ns - self.resets.min() + signal.sample_ns < 2 * signal.sample_ns
        ):
            what = "a reset is within one sample of the chip's shortest"
            self._note(
                what, rests[is_end][[self.resets.argmin()]], "Wait a little longer.", IN_SPEC
            )

        starts = [0] + (rests[is_end] + 1).tolist()
        frames = [Frame(start, end - start) for start, end in zip(starts, starts[1:] + [total])]
        has_lead = signal.lead_ns > PAUSE_NS
        # A recording that is stopped may end with a rest that was never on the wire.
        has_tail = signal.lows[-1] > PAUSE_NS and (
            len(frames) < 2 or frames[-1].bits >= frames[-2].bits or frames[-1].bits % 8 == 0
        )
        sure = frames[0 if has_lead else 1 : None if has_tail else -1]
        self.usual_bits = self._usual([frame.bits for frame in sure or frames])
        # Without the rest beside it, a frame at either end is whole if it is as long as the others.
        is_open = not signal.has_end and not signal.ends_in_pulse
        is_alike = len(frames) > 1 and len(sure) + (frames[0].bits == frames[-1].bits) > 0
        self.cut = []
        for at, is_sure in ((-1, has_tail), (0, has_lead)):
            if frames and not is_sure:
                fits = frames[at].bits == self.usual_bits and frames[at].bits % 8 == 0
                if not (fits and (is_alike or (is_open and at == -1))):
                    self.cut.append(frames.pop(at))
        self.whole = frames

    @staticmethod
    def _usual(lengths: list[int]) -> int:
        """The length that carries the most bits, so that pieces of broken frames don't count."""
        counts = Counter(lengths)
        return max(counts, key=lambda bits: (counts[bits] > 1, counts[bits] * bits))

    def _note(self, what: str, bits: Iterable[int], cure: str, best: int = UNFIT) -> None:
        self.findings.append(Finding(what, [self._signal.time_of(bit) for bit in bits], cure, best))

    def pixels_in(self, bits: int) -> float:
        spec = self._spec
        return (bits / 8 - len(spec.header + spec.trailer)) / spec.pixel_bytes if spec else bits / 8

    def _check_lengths(self) -> None:
        frames, usual = self.whole, self.usual_bits
        if not frames:
            what = "no whole frame: the reset is missing, or the recording is too short"
            self._note(what, [0], "Record for longer, from before the first show().", IN_SPEC)
        has_usual = any(frame.bits == usual for frame in frames)
        broken = [
            (one, two)
            for one, two in zip(frames, frames[1:])
            if has_usual and one.bits + two.bits == usual
        ]
        if broken:
            what = "a pause inside a frame, so long that the chip takes it for a reset"
            self._note(what, [two.start - 1 for _, two in broken], _PAUSE_CURE)
        pieces = {frame for pair in broken for frame in pair}
        odd = [frame for frame in frames if frame not in pieces]
        shortest = self._usual([frame.bits for frame in odd if frame.bits < usual] or [usual])
        unit = (
            shortest
            if usual % shortest == 0 and sum(f.bits == shortest for f in odd) > 1
            else usual
        )
        glued = [
            frame.start + unit for frame in odd if frame.bits > unit and frame.bits % unit == 0
        ]
        if glued and sum(frame.bits == unit for frame in odd) >= len(glued):
            cure = "The second frame runs off the end of the strip. Wait after each show()."
            self._note("a missing reset: two frames run into each other", glued, cure)
        odd = [frame for frame in odd if self.pixels_in(frame.bits) % 1]
        if odd:
            is_padding = all(map(self._is_padded, odd))
            unit_name = "pixels" if self._spec else "bytes"
            cure = (
                "A bit was lost or added, or the class has another number of colours than the chip."
            )
            if is_padding:
                cure = "If the class has the chip's colours, these zeros are padding, and harmless."
            what = f"a frame of {odd[0].bits} bits is no whole number of {unit_name}"
            times = [self._signal.time_of(frame.start) for frame in odd]
            rank = IN_SPEC if is_padding else UNFIT
            self.findings.append(Finding(what, times, cure, rank, rank))

    def _is_padded(self, frame: Frame) -> bool:
        """A Raspberry Pi fills its last word of 32 bits with zeros."""
        spare = round(
            self.pixels_in(frame.bits) % 1 * (self._spec.pixel_bytes * 8 if self._spec else 8)
        )
        end = frame.start + frame.bits
        is_dark = not numpy.any(
            self._signal.highs[end - spare : end] > (self._signal.parting or 600)
        )
        return frame.bits % 32 == 0 and spare < 32 and is_dark
