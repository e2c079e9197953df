# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The verdict on a waveform."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c

PASSING = True

# A verdict's rank is its place here.
VERDICTS = ("unfit", "tolerated", "in spec")


def score(timing: "c.Timing", pulses: "c.Pulses") -> "tuple[int, int]":
    """The rank, and how far the nearest pulse or bit is inside its window: negative if outside."""
    t0h, t0l, t1h, t1l = pulses
    zero, one = timing.t0h, timing.t1h
    margin = 1_000_000
    for value, window in (
        # A 0 without an upper limit ends where a 1 begins.
        (t0h, (zero[0], zero[1] or max(one[0] - 1, zero[0] + 100))),
        (t0l, timing.t0l),
        (t1h, one),
        (t1l, timing.t1l),
        (t0h + t0l, timing.bit),
        (t1h + t1l, timing.bit),
    ):
        if window:
            margin = min(margin, value - window[0], window[1] - value if window[1] else margin)
    if t1h - t0h >= 150 and margin >= 0:
        return 2, margin
    # The chip may still tell the bits apart.
    is_clear = min(t0h, t0l, t1h - t0h, t1l) >= 150 and max(t0l, t1l) <= 5000
    return int(is_clear and 2 * t0h < (zero[1] or one[0]) + one[0] < 2 * t1h), margin
