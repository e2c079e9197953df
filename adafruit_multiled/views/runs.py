# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""From any list of LEDs to few runs, which a view handles at once."""

from __future__ import annotations

from .pieces import packed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

_SHORTEST = 6  # below this, an array is smaller and as fast


def runs_in(indices: list[int]) -> Iterator[Sequence[int] | int]:
    """Ranges, arrays, and counts of holes, as `select` takes them. A hole is -1."""
    loose: list[int] = []
    start, total = 0, len(indices)
    while start < total:
        first, end = indices[start], start + 1
        step = indices[end] - first if end < total and first >= 0 else 0
        while end < total and indices[end] - indices[end - 1] == step:
            if first >= 0 and (indices[end] < 0 or not step):
                break
            end += 1
        if first >= 0 and end - start < min(_SHORTEST, total):
            loose.append(first)
            start += 1
            continue
        if loose:
            yield packed(loose)
            loose = []
        step = step or 1
        yield end - start if first < 0 else range(first, first + step * (end - start), step)
        start = end
    if loose:
        yield packed(loose)
