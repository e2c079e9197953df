# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The script's time: real, or simulated, so that it runs at once and the same way every time."""

from __future__ import annotations

import itertools
import time
from _thread import allocate_lock, get_ident
from collections.abc import Callable

real_sleep, real_monotonic = time.sleep, time.monotonic

# A loop that only watches the clock, or a button, must see time move.
_NS_PER_READING = 100_000


class Clock:
    def __init__(self) -> None:
        self._start = real_monotonic()

    def now(self) -> float:
        """Seconds since the start. Unlike `read`, it lets no time pass and no other thread run."""
        return real_monotonic() - self._start

    def read(self) -> float:
        return self.now()

    def sleep(self, seconds: float) -> None:
        real_sleep(seconds)


class Runner:
    """A thread, as the simulated clock knows it."""

    def __init__(self) -> None:
        self.ident: int | None = None
        self.done = False
        self.wake_at: int | None = 0
        self.is_ready: Callable[[], object] | None = None
        self.order = 0
        self.go = allocate_lock()
        self.go.acquire()


class SimulatedClock(Clock):
    """One thread runs at a time. When it waits, time jumps to the one that wakes first."""

    def __init__(self) -> None:
        self.now_ns = 0
        self.steps = 0
        self.running: Runner | None = Runner()
        self.running.ident = get_ident()
        self._runners = {get_ident(): self.running}
        self._waiting: list[Runner] = []
        self._order = itertools.count()
        self._guard = allocate_lock()

    def now(self) -> float:
        return self.now_ns / 1e9

    def read_ns(self) -> int:
        self.wait(self.now_ns + _NS_PER_READING)
        return self.now_ns

    def read(self) -> float:
        return self.read_ns() / 1e9

    def after(self, seconds: float | None) -> int | None:
        return None if seconds is None else self.now_ns + max(round(seconds * 1e9), 0)

    def sleep(self, seconds: float) -> None:
        if seconds < 0:
            raise ValueError("sleep length must be non-negative")
        self.wait(self.after(seconds) if seconds else self.now_ns + _NS_PER_READING)

    def wait(self, until_ns: int | None, is_ready: Callable[[], object] | None = None) -> None:
        """Return at that time, or earlier once `is_ready` says so."""
        me = self._runners.get(get_ident())
        if me is None:
            me = self._runners[get_ident()] = Runner()
            me.ident = get_ident()
        with self._guard:
            me.wake_at, me.is_ready = until_ns, is_ready
            self._queue(me)
            if self.running in (me, None):
                self._hand_on()
        me.go.acquire()

    def _queue(self, runner: Runner) -> None:
        runner.order = next(self._order)
        self._waiting.append(runner)

    def _hand_on(self) -> None:
        self.steps += 1
        due = []
        for runner in self._waiting:
            wake_at = self.now_ns if runner.is_ready and runner.is_ready() else runner.wake_at
            if wake_at is not None:
                due.append((max(wake_at, self.now_ns), runner.order, runner))
        self.running = None
        if due:
            self.now_ns, _, chosen = min(due)
            self._waiting.remove(chosen)
            self.running = chosen
            chosen.go.release()

    def enrol(self) -> Runner:
        """Make room for a thread that is about to start."""
        runner = Runner()
        with self._guard:
            self._queue(runner)
        return runner

    def run_as(self, runner: Runner, work: Callable[[], object]) -> None:
        runner.ident = get_ident()
        self._runners[get_ident()] = runner
        runner.go.acquire()
        try:
            work()
        finally:
            with self._guard:
                runner.done = True
                del self._runners[get_ident()]
                if self.running in (runner, None):
                    self._hand_on()

    def go_on_without(self, runner: Runner | None) -> None:
        """For a thread that spins, or waits for something real. It joins in at its next wait."""
        with self._guard:
            if self.running is runner and self._waiting:
                self._hand_on()

    def all_wait_for_ever(self) -> bool:
        return self.running is None and len(self._waiting) >= len(self._runners)
