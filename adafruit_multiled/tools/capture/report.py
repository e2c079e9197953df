# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""One channel against the chips, in words."""

from __future__ import annotations

import textwrap
from typing import NamedTuple

import numpy

from ...outputs.spec import IN_SPEC, UNFIT
from ...outputs.verdict import VERDICTS
from ...strip import MultiLED
from ..chips.catalogue import all_chips, spec_of
from ..chips.facts import columns, traits, window_text
from .frames import Finding, Frames
from .judging import (
    NAMES,
    Pulses,
    bounds,
    findings_in,
    measure,
    rate_that_settles,
    sure_reach,
    windows_of,
)
from .signal import Signal

UNSURE = "can't tell"
_READABLE = "at least tolerated"
_USUAL_MIDWAY_NS = 550
_MOST_LISTED = 5


class Judgement(NamedTuple):
    frames: Frames
    pulses: Pulses
    findings: list[Finding]
    best: int
    worst: int

    @property
    def verdict(self) -> str:
        if self.best <= self.worst:
            return VERDICTS[self.best]
        return UNSURE if self.worst == UNFIT else _READABLE


def _moment(ns: float) -> str:
    return f"{ns / 1e6:.4f} ms"


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, 100, subsequent_indent="    ")


class Report:
    def __init__(self, signal: Signal) -> None:
        self.signal = signal
        self._measured: dict[object, Pulses] = {}

    def pulses(self, midway: float = _USUAL_MIDWAY_NS) -> Pulses:
        signal = self.signal
        key = None if signal.parting else bool(signal.highs.mean() > midway)
        if key not in self._measured:
            self._measured[key] = measure(signal, 0 if key else numpy.inf)
        return self._measured[key]

    def judge(self, chip: type[MultiLED]) -> Judgement:
        timing = chip.timing
        pulses = self.pulses(((timing.t0h[1] or timing.t1h[0]) + timing.t1h[0]) / 2)
        frames = Frames(self.signal, spec_of(chip), "pixel gap" in traits(chip))
        findings = findings_in(self.signal, pulses, timing) + frames.findings
        best, worst = bounds(timing, pulses.spreads, self.signal.sample_ns)
        best = IN_SPEC if self.signal.is_blurred else best
        best = min([best] + [finding.best for finding in findings])
        worst = min([worst] + [finding.worst for finding in findings])
        return Judgement(frames, pulses, findings, best, worst)

    def _frame_lines(self, frames: Frames, pulses: Pulses, has_chip: bool) -> list[str]:
        signal, whole, bits = self.signal, frames.whole, frames.usual_bits
        lines = [f"frames: {len(whole)}"]
        if whole:
            pixels = f"{frames.pixels_in(bits):g} pixels"
            if not has_chip:
                kinds = (("RGB", 24), ("RGBW", 32))
                fitting = [
                    f"{bits // size} {kind} pixels" for kind, size in kinds if bits % size == 0
                ]
                pixels = " or ".join(fitting) or f"{bits / 8:g} bytes"
            lines.append(f"length: {pixels} ({bits} bits)")
            if len(whole) > 1:
                seconds = (signal.time_of(whole[-1].start) - signal.time_of(whole[0].start)) / 1e9
                lines.append(f"rate: {(len(whole) - 1) / seconds:,.1f} frames a second")
            first = pulses.ones[whole[0].start :][: min(whole[0].bits // 8 * 8, 192)]
            size = (
                round(bits / 8 / frames.pixels_in(bits))
                if has_chip and frames.pixels_in(bits) >= 1
                else 0
            )
            size = size or (4 if bits % 24 and not bits % 32 else 3)
            lines.append("first bytes: " + numpy.packbits(first).tobytes().hex(" ", -size))
        for frame in sorted(frames.cut):
            at = _moment(signal.time_of(frame.start))
            lines.append(f"cut: the recording has only {frame.bits} bits of the frame at {at}")
        others = [frame for frame in whole if frame.bits != bits]
        for frame in others[:_MOST_LISTED]:
            at = _moment(signal.time_of(frame.start))
            lines.append(f"differs in length: the frame at {at} has {frame.bits} bits")
        if len(others) > _MOST_LISTED:
            lines.append(f"differs in length: {len(others) - _MOST_LISTED} more frames")
        return lines

    def _pulse_lines(
        self, frames: Frames, pulses: Pulses, chip: type[MultiLED] | None
    ) -> list[str]:
        rows = [["Pulse", "Range, ns", "Mean"] + ["Window"] * bool(chip)]
        for at, (name, spread) in enumerate(zip(NAMES, pulses.spreads)):
            seen = (
                [f"{spread.least:.0f}-{spread.most:.0f}", f"{spread.mean:.0f}"]
                if spread
                else ["none", ""]
            )
            rows.append(
                [name] + seen + ([window_text(windows_of(chip.timing)[at])] if chip else [])
            )
        reset = (
            f"{frames.resets.min() / 1000:,.0f} us" if len(frames.resets) else "none between frames"
        )
        needed = f", and the chip needs {chip.timing.reset_us} us" if chip else ""
        level = {None: "the line never rests", 0: "low", 1: "high"}[self.signal.idle_level]
        return columns(rows) + [f"shortest reset: {reset}{needed}", f"idle level: {level}"]

    @staticmethod
    def _finding_lines(findings: list[Finding]) -> list[str]:
        lines = []
        for what, times, cure, _, _ in findings:
            when = f", at {_moment(times[0])}" if times else ""
            when += f" and {len(times) - 1} more" * (len(times) > 1)
            lines += [f"- {what[0].upper()}{what[1:]}{when}."] + _wrapped("    " + cure)
        return lines

    def _why(self, chip: type[MultiLED], judgement: Judgement) -> list[str]:
        if self.signal.is_blurred:
            return []
        timing, spreads, sample = chip.timing, judgement.pulses.spreads, self.signal.sample_ns
        outside = []
        for name, spread, (start, end) in zip(NAMES, spreads, windows_of(timing)):
            if spread:
                low, high = sure_reach(spread, sample)
                if low < start or high > (end or numpy.inf):
                    outside.append(name)
        best, worst = bounds(timing, spreads, sample)
        text = ""
        if outside:
            text = f"Outside the window: {', '.join(outside)}."
            text += " The chip can't be relied on to read that." if best == UNFIT else ""
            if not (judgement.pulses.stretched or judgement.pulses.drifting):
                text += f" For a better output, run: multiled check {chip.__name__} --board NAME"
        lines = _wrapped("- " + text) if text else []
        if judgement.verdict in (UNSURE, _READABLE) and best > worst:
            rate = rate_that_settles(timing, spreads, sample)
            advice = f"Record at {rate or max(100, 4000 / sample):.4g} MHz or more to settle it."
            advice += " A pulse may lie on a window's very edge, though." * (rate is None)
            lines += _wrapped(
                f"- A sample knows a pulse only to {sample:.3g} ns each way. {advice}"
            )
        return lines

    def for_chip(self, chip: type[MultiLED]) -> tuple[list[str], str]:
        """The lines, and the verdict."""
        judgement = self.judge(chip)
        frames, pulses = judgement.frames, judgement.pulses
        lines = [f"chip: {chip.__name__}"] + self._frame_lines(frames, pulses, True)
        lines += self._pulse_lines(frames, pulses, chip) + [f"verdict: {judgement.verdict}"]
        return lines + self._why(chip, judgement) + self._finding_lines(
            judgement.findings
        ), judgement.verdict

    def for_any_chip(self) -> tuple[list[str], str]:
        frames, pulses = Frames(self.signal, None), self.pulses()
        lines = self._frame_lines(frames, pulses, False) + self._pulse_lines(frames, pulses, None)
        groups: dict[str, list[str]] = {
            name: [] for name in ("in spec", _READABLE, "tolerated", UNSURE, "unfit")
        }
        for chip in all_chips():
            groups[self.judge(chip).verdict].append(chip.__name__)
        best = next(name for name, chips in groups.items() if chips)
        lines.append(
            f"verdict: {best}"
            + (" for every chip" if best == "unfit" else ", at best" * (best != _READABLE))
        )
        for name in ("in spec", _READABLE, "tolerated", UNSURE):
            if groups[name]:
                lines += _wrapped(f"{name} for: {', '.join(groups[name])}")
        if groups[UNSURE] or groups[_READABLE]:
            lines.append("Name a chip to learn which sample rate would settle it.")
        return lines + self._finding_lines(
            findings_in(self.signal, pulses, None) + frames.findings
        ), best
