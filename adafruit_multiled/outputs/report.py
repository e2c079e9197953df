# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An output's verdict, warning and refusal in words."""

from .. import _ON_HOST
from ..timing import margin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *

_FIX = (
    "Put the data wire on board.MOSI, for SPI, or on any pin of an RP2040, RP2350 or Pi 5, for PIO."
)


def figures(timing: "Timing", pulses: "Pulses") -> "list[tuple[str, int, Window]]":
    """Each figure that the datasheet limits: its name, what is sent, and its window."""
    t0h, t0l, t1h, t1l = pulses
    rows = [
        ("T0H", t0h, timing.t0h),
        ("T0L", t0l, timing.t0l),
        ("T1H", t1h, timing.t1h),
        ("T1L", t1l, timing.t1l),
    ]
    if timing.bit:
        rows += [("0 bit", t0h + t0l, timing.bit), ("1 bit", t1h + t1l, timing.bit)]
    return rows


def misses(timing: "Timing", pulses: "Pulses") -> str:
    return ", ".join(
        [
            f"{name} {ns} < {window[0]}" if ns < window[0] else f"{name} {ns} > {window[1]}"
            for name, ns, window in figures(timing, pulses)
            if not window[0] <= ns <= (window[1] or ns)
        ]
    )


def describe(output: "Output") -> str:
    if output.verdict is None:
        return output._route + ": not used by a strip yet."
    timing, pulses = output._timing, output._pulses
    missed = misses(timing, pulses)
    detail = f"Misses {missed} ns." if missed else f"Smallest margin {margin(timing, pulses)} ns."
    if output._assumed:
        detail += " These pulses are assumed: this platform's real ones are unknown."
    return (
        f"{output._route}: {output.verdict}. A 0 is {pulses[0]}/{pulses[1]} ns and a 1 is"
        f" {pulses[2]}/{pulses[3]} ns. {detail} {output._caveat}"
    ).strip()


def warn_unfit(output: "Output", reasons: "Sequence[str]" = ()) -> None:
    print("Warning:", output, "The LEDs may show wrong colours.", _FIX, *reasons)


def refusal(reasons: "list[str]", strict: bool) -> RuntimeError:
    lines = [
        "No output can drive this strip" + (" in spec, as strict=True asks." if strict else ".")
    ]
    lines += ["- " + reason for reason in reasons]
    lines.append(_FIX)
    if strict:
        lines.append("Or leave out strict=True.")
    if _ON_HOST:
        lines.append("To see the light without LEDs, run: multiled preview SCRIPT")
    return RuntimeError("\n".join(lines))


def native_cannot(timing: "Timing", extras: "object") -> RuntimeError:
    if timing.idle_high:
        return RuntimeError(
            "neopixel_write: it rests low, and this chip needs a line that rests high."
        )
    return RuntimeError(f"neopixel_write: it can't send {extras}")
