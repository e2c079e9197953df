# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An output's verdict, warning and refusal in words."""

from ..runtime import twin
from ..spec import Spec, Timing, Unsuitable, margin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..spec import Pulses, Window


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


def describe(route: str, *judgement: "Any") -> str:
    return _judged(route, *judgement) if judgement else route + ": not used by a strip yet."


def _judged(
    route: str, verdict: str, spec: Spec, pulses: "Pulses", caveat: str, background: bool
) -> str:
    t0h, t0l, t1h, t1l = pulses
    missed, least = misses(spec.timing, pulses), margin(spec.timing, pulses)
    if missed:
        detail = f"Misses {missed} ns."
    elif least < 0 or t1h - t0h < 150:
        detail = "A 0 is too much like a 1."
    else:
        detail = f"Smallest margin {least} ns."
    words = [
        f"{route}: {verdict}. A 0 is {t0h}/{t0l} ns and a 1 is {t1h}/{t1l} ns.",
        detail,
        caveat,
    ]
    if background:
        words.append("It sends in the background.")
    elif spec.background:
        words.append("background=True was not met: here show() waits for the frame.")
    return " ".join([part for part in words if part])


def warn_unfit(description: str, reasons: "list[str]") -> None:
    print(
        "Warning:",
        description,
        "The LEDs may show wrong colours.",
        twin("abilities").fix(),
        *reasons,
    )


def refusal(reasons: "list[str]", strict: bool) -> RuntimeError:
    lines = [
        "No output can drive this strip" + (" in spec, as strict=True asks." if strict else ".")
    ]
    lines += ["- " + reason for reason in reasons]
    lines.append(twin("abilities").fix())
    if strict:
        lines.append("Or leave out strict=True.")
    return RuntimeError("\n".join(lines + twin("abilities").WITHOUT_LEDS))


def cannot_send(route: str, spec: Spec) -> Unsuitable:
    if spec.backup_pin is not None:
        return Unsuitable(
            route + ": it can't send backup_pin, which needs PIO and the GPIO next to the data pin."
            " The option is seldom needed: leave it out, and ground the first LED's backup input."
        )
    if spec.gap_us:
        return Unsuitable(route + ": it can't send pixel_gap, which needs PIO or SPI.")
    return Unsuitable(route + ": it rests low, and this chip needs a line that rests high.")
