# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What is wrong with a Timing."""

from __future__ import annotations

from . import whole


def _check_window(name: str, window: object) -> tuple[int, int | None]:
    shortest, longest = window if isinstance(window, (tuple, list)) and len(window) == 2 else "??"
    error: type[Exception] = TypeError
    if isinstance(shortest, int) and (longest is None or isinstance(longest, int)):
        if 0 <= shortest <= 20_000 and (longest is None or longest >= max(shortest, 1)):
            return shortest, longest
        error = ValueError
    raise error(
        f"{name} must be (shortest, longest) in whole ns, such as (200, 400) or (600, None),"
        + f" and start at 20,000 at most, not {window!r}."
    )


def check(windows: tuple[object, ...], reset_us: int) -> None:
    names = "t0h t0l t1h t1l".split() + ["bit"] * (windows[4] is not None)
    checked = list(map(_check_window, names, windows))
    whole("reset_us, in microseconds,", reset_us, 1, 100_000)
    zero, one = checked[0], checked[2]
    if one[1] and one[1] < zero[0] + 150:
        raise ValueError("t1h must reach 150 ns past t0h. Are they swapped, or not in ns?")
