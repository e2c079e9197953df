# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Moving a picture's bytes by whole pixels. CPython does it the same way."""

from __future__ import annotations

from struct import pack_into

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def each_row(target: c.Any, source: c.Any, to: int, start: int, count: int, row: int) -> None:
    """In each row, copy `count` bytes from `start` to `to`. Without a source they are zeros."""
    if source is None:
        form = f"{count}s"
        for first in range(to, len(target), row):
            pack_into(form, target, first, b"")
        return
    for first in range(0, len(target), row):
        target[first + to : first + to + count] = source[first + start : first + start + count]


def move(
    target: c.Any,
    source: c.Any,
    edge: c.Any,
    step: int,
    row: int,
    patch: c.Loader = each_row,
) -> None:
    """Move each row of `row` bytes by `step`. The far end of `edge`'s comes in, or black."""
    size, count = len(target), abs(step)
    if step > 0:
        target[count:] = source[: size - count]
        patch(target, edge, 0, row - count, count, row)
    else:
        target[: size - count] = source[count:]
        patch(target, edge, row - count, 0, count, row)
