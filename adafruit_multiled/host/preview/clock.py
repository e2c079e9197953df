# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Simulated time: a script runs at once, and the same way every time."""

from __future__ import annotations

import random
import selectors
import time
from typing import Any

# A loop that only watches the clock must see it move.
_NS_PER_READING = 100_000


class Clock:
    def __init__(self) -> None:
        self.now_ns = 0

    def monotonic_ns(self) -> int:
        self.now_ns += _NS_PER_READING
        return self.now_ns

    def monotonic(self) -> float:
        return self.monotonic_ns() / 1e9

    def sleep(self, seconds: float) -> None:
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        self.now_ns += round(seconds * 1e9)


def simulate() -> Clock:
    clock = Clock()
    epoch = time.time()
    vars(time).update(
        sleep=clock.sleep,
        monotonic=clock.monotonic,
        monotonic_ns=clock.monotonic_ns,
        time=lambda: int(epoch) + clock.monotonic(),
    )
    random.seed(0)

    class Selector(selectors.DefaultSelector):
        """asyncio sleeps by waiting on one of these."""

        def select(self, timeout: float | None = None) -> Any:
            ready = super().select(None if timeout is None else 0)
            if timeout and not ready:
                clock.sleep(timeout)
            return ready

    vars(selectors)["DefaultSelector"] = Selector
    return clock
