# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A datasheet's timing windows, and the verdict on a waveform. Times are whole nanoseconds."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.hints import *

# Verdicts, as ranks that compare.
UNFIT = 0
TOLERATED = 1
IN_SPEC = 2
VERDICTS = ("unfit", "tolerated", "in spec")


class Timing:
    """The limits that a chip's datasheet prints.

    Each window is ``(shortest, longest)`` in ns, both inclusive. Use ``None`` for no upper limit,
    and ``(0, None)`` where the sheet prints none.

    :param t0h: the pulse that starts a 0.
    :param t0l: the rest of a 0.
    :param t1h: the pulse that starts a 1.
    :param t1l: the rest of a 1.
    :param int reset_us: how long the line must idle between frames, in microseconds.
    :param bit: the window of a whole bit, if the sheet has one.
    :param bool idle_high: the line rests high, so ``t0h`` and ``t1h`` are low pulses.
    """

    def __init__(
        self,
        *,
        t0h: "Window",
        t0l: "Window",
        t1h: "Window",
        t1l: "Window",
        reset_us: int,
        bit: "Window | None" = None,
        idle_high: bool = False,
    ) -> None:
        self.t0h = t0h
        self.t0l = t0l
        self.t1h = t1h
        self.t1l = t1l
        self.bit = bit
        self.reset_us = reset_us
        self.idle_high = idle_high
        if _check:
            _check(self)


# `names` sets this when it hands Timing to a program. The catalogue's figures need no check,
# so a board that uses only those never loads it.
_check: "Callable[[Timing], None] | None" = None


def margin(timing: Timing, pulses: "Pulses") -> int:
    """How far the nearest pulse or whole bit is inside its window; negative if outside."""
    t0h, t0l, t1h, t1l = pulses
    bit = timing.bit or (0, None)
    result = 1_000_000
    for value, (start, end) in (
        (t0h, timing.t0h),
        (t0l, timing.t0l),
        (t1h, timing.t1h),
        (t1l, timing.t1l),
        (t0h + t0l, bit),
        (t1h + t1l, bit),
    ):
        result = min(result, value - start, end - value if end else result)
    return result


def rank(timing: Timing, pulses: "Pulses") -> int:
    """The verdict on pulses that rest at the chip's idle level."""
    if margin(timing, pulses) >= 0:
        return IN_SPEC
    t0h, t0l, t1h, t1l = pulses
    twice_midway = (timing.t0h[1] or timing.t1h[0]) + timing.t1h[0]
    if 2 * t0h < twice_midway < 2 * t1h and min(pulses) >= 150 and max(t0l, t1l) <= 5000:
        return TOLERATED
    return UNFIT
