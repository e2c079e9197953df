# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a strip must send, and the verdict on a waveform. Times are whole nanoseconds."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    Window = tuple[int, int | None]
    Pulses = tuple[int, int, int, int]  # T0H, T0L, T1H, T1L

# Verdicts, as ranks that compare.
UNFIT = 0
TOLERATED = 1
IN_SPEC = 2
VERDICTS = ("unfit", "tolerated", "in spec")


class Timing:
    """The limits that a chip's datasheet prints.

    Each window is ``(shortest, longest)`` in ns, both inclusive. Use ``None`` for no upper limit,
    and ``(0, None)`` where the sheet prints none. The shortest is at most 20,000, and a 1 must be
    able to last 150 ns longer than a 0.

    :param t0h: the pulse that starts a 0.
    :param t0l: the rest of a 0.
    :param t1h: the pulse that starts a 1.
    :param t1l: the rest of a 1.
    :param int reset_us: how long the line must idle between frames, 1 to 100,000 microseconds.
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
        # The usual figures pass here. Only the others make a board load the full check.
        try:
            usual = type(reset_us) is int and 0 < reset_us <= 100_000
            for start, end in (t0h, t0l, t1h, t1l, (0, None) if bit is None else bit):
                end = 20_000 if end is None else end  # noqa: PLW2901
                usual &= type(start + end) is int and 0 <= start <= end <= 20_000 and end > 0
            usual &= t0h[0] + 150 <= (t1h[1] or 20_150)
        except (TypeError, ValueError):
            usual = False
        if not usual:
            from .arguments import check_timing

            check_timing(self)


class Spec:
    """Filled in once by the strip and its chip, then read-only.

    `order` has a letter for each channel on the wire, and ``-`` for one that is always zero.
    """

    # A default on the class costs a strip no memory.
    channel_bytes = 1
    header = trailer = b""
    reserves_ff = False  # a pixel must not start with 0xFF
    in_series = False  # a pixel's colours share one current, which the brightest sets
    backup_pin: "Any" = None
    backup_after = 0  # how many bytes of the header come before the backup line's zero pixel
    gap_us = 0
    label: "Any"  # for a display: the class, its own order, and its channel and idle currents

    def __init__(
        self, timing: Timing, n: int, order: str, background: bool, describe: "Any"
    ) -> None:
        self.timing = timing
        self.n = n
        self.order = order
        self.background = background
        describe(self)
        self.pixel_bytes = len(self.order) * self.channel_bytes
        self.size = len(self.header) + n * self.pixel_bytes + len(self.trailer)


class Unsuitable(Exception):
    """The only error that means "try the next route". Users never see it."""


def margin(timing: Timing, pulses: "Pulses") -> int:
    """How far the nearest pulse or whole bit is inside its window; negative if outside."""
    t0h, t0l, t1h, t1l = pulses
    bit = timing.bit or (0, None)
    result = 1_000_000
    for value, (start, end) in (
        # A 0 without an upper limit ends where a 1 begins.
        (t0h, (timing.t0h[0], timing.t0h[1] or max(timing.t1h[0] - 1, timing.t0h[0] + 100))),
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
    t0h, t0l, t1h, t1l = pulses
    if t1h - t0h < 150:
        return UNFIT
    if margin(timing, pulses) >= 0:
        return IN_SPEC
    twice_midway = (timing.t0h[1] or timing.t1h[0]) + timing.t1h[0]
    if 2 * t0h < twice_midway < 2 * t1h and min(pulses) >= 150 and max(t0l, t1l) <= 5000:
        return TOLERATED
    return UNFIT
