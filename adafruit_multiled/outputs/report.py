# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A verdict in words."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def misses(timing: c.Timing, pulses: c.Pulses) -> str:
    missed = []
    values = pulses + (sum(pulses[:2]), sum(pulses[2:]))
    windows = timing.t0h, timing.t0l, timing.t1h, timing.t1l, timing.bit, timing.bit
    for name, value, window in zip("T0H,T0L,T1H,T1L,0 bit,1 bit".split(","), values, windows):
        if window and value < window[0]:
            missed.append(f"{name} {value} < {window[0]}")
        elif window and value > (window[1] or value):
            missed.append(f"{name} {value} > {window[1]}")
    return ", ".join(missed)


def describe(output: c.Judged) -> str:
    if not output.verdict:
        return output._route + ": not used by a strip yet."
    pulses = output._pulses
    missed = misses(output._timing, pulses)
    sentences = [
        f"{output._route}: {output.verdict}.",
        "A 0 is {}/{} ns and a 1 is {}/{} ns.".format(*pulses),
        f"Misses {missed} ns." if missed else f"Smallest margin {output._margin} ns.",
        output._caveat.strip(),
    ]
    if not missed and (output._margin < 0 or pulses[2] - pulses[0] < 150):
        sentences[2] = "A 0 is too much like a 1."
    if output._wished:
        from .background import note

        sentences.append(note(output))
    return " ".join(filter(None, sentences))
