# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Timing rivals fairly, and printing the result."""

import random
import time
from statistics import median
from typing import Any, Callable, Optional

from adafruit_multiled.tools.chips.facts import columns

Work = Callable[[], object]
OPTIONS = {"brightness": 0.5, "auto_write": False}
_ROUNDS = 15
_BATCH_SECONDS = 0.02


def random_frame(n: int, bpp: int = 3) -> tuple[bytes, list[tuple[int, ...]]]:
    """One picture, as bytes and as tuples."""
    data = random.Random(n).randbytes(n * bpp)
    return data, list(zip(*[iter(data)] * bpp))


def shown(pixels: Any, change: Callable[..., object], *arguments: object) -> Work:
    def frame() -> None:
        change(*arguments)
        pixels.show()

    return frame


def by_slice(pixels: Any, colors: list) -> Work:
    return shown(pixels, pixels.__setitem__, slice(None), colors)


def _seconds(work: Work, repeats: int) -> float:
    start = time.process_time()
    for _ in range(repeats):
        work()
    return (time.process_time() - start) / repeats


def race(*rivals: Work) -> list[float]:
    """Each one's CPU time in us: the median of batches taken in turn, so that noise hits all."""
    repeats = [1 + int(_BATCH_SECONDS / max(_seconds(work, 3), 1e-6)) for work in rivals]
    rounds = [list(map(_seconds, rivals, repeats)) for _ in range(_ROUNDS)]
    return [1e6 * median(times) for times in zip(*rounds)]


def compared(ours: Work, peer: Work, target: Optional[float] = None) -> list[str]:
    our_time, peer_time = race(ours, peer)
    ratio = peer_time / our_time
    goal = f"{target}x {verdict(ratio >= target)}" if target else ""
    return [f"{our_time:,.1f}", f"{peer_time:,.1f}", f"{ratio:,.1f}x", goal]


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def print_table(title: str, rows: list[list[str]]) -> None:
    print("", title, *columns(rows), sep="\n", flush=True)
