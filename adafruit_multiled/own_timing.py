# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Timing as a program imports it: with the check that the library's own chips don't need."""

from .timing import Timing


def _check(timing: Timing) -> None:
    for name in ("t0h", "t0l", "t1h", "t1l", "bit")[: 4 if timing.bit is None else 5]:
        window = getattr(timing, name)
        is_pair = isinstance(window, (tuple, list)) and len(window) == 2
        ints = is_pair and isinstance(window[0], int) and isinstance(window[1], (int, type(None)))
        if not (
            ints
            and 0 <= window[0] <= 20_000
            and (window[1] is None or window[1] >= max(window[0], 1))
        ):
            raise (ValueError if ints else TypeError)(
                f"{name} must be (shortest, longest) in whole ns, such as (200, 400) or (600,"
                + f" None), and start at 20,000 at most, not {window!r}."
            )
    if not (type(timing.reset_us) is int and 0 < timing.reset_us <= 100_000):
        from .checks import whole

        whole("reset_us, in microseconds,", timing.reset_us, 1, 100_000)
    if timing.t1h[1] and timing.t1h[1] < timing.t0h[0] + 150:
        raise ValueError("t1h must reach 150 ns past t0h. Are they swapped, or not in ns?")


Timing._check = _check  # type: ignore[attr-defined]
