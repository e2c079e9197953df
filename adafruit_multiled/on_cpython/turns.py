# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Taking turns at a wire: among threads, with signal handlers, and at exit.

A signal handler runs in the middle of whatever the main thread does, and can't wait for that to
end. So it goes ahead inside the same turn. Two rules keep that safe: its frame latches before it
returns, and nothing is freed until the outermost turn ends. No thread waits for a second wire
while it holds one, so none can deadlock.
"""

from __future__ import annotations

import atexit
from _thread import LockType, allocate_lock, get_ident
from collections.abc import Callable
from contextlib import ExitStack
from threading import RLock, main_thread

Action = Callable[[], object]


class Turns:
    """A re-entrant lock that serves threads in the order in which they came."""

    exiting = False

    def __init__(self) -> None:
        self.depth = 0
        self._lock = RLock()
        self._tickets: dict[int, LockType] = {}  # by thread; each is held until its turn ends
        self._later: list[Action] = []
        self._finishers: list[Action] = []

    def take(self, action: Action, patient: bool = True) -> None:
        """Run `action` in this thread's turn. If not `patient`, skip it in place of waiting."""
        me, tickets = get_ident(), self._tickets
        if me in tickets:
            self._run(action)
            return
        ticket = allocate_lock()
        try:
            with ticket:
                tickets[me] = ticket
                if len(tickets) == 1 or self._queue(me, patient):
                    self._run(action)
        finally:
            tickets.pop(me, None)

    def _queue(self, me: int, patient: bool) -> bool:
        for thread, ticket in self._tickets.copy().items():
            if thread == me:
                break
            if not patient:
                return False
            with ticket:
                pass
        return True

    def _run(self, action: Action) -> None:
        with self._lock:
            depth = self.depth
            try:
                self.depth = depth + 1
                action()
            finally:
                self.depth = depth
                while self._later and not depth:
                    self._later.pop(0)()

    def afterwards(self, action: Action) -> None:
        """Within a turn: run `action` when the outermost one ends."""
        self._later.append(action)

    def at_exit(self, finisher: Action) -> None:
        """The end of the program must wait for `finisher`, until `forget`."""
        if finisher not in self._finishers:
            self._finishers.append(finisher)
        _unfinished.add(self)

    def forget(self, finisher: Action) -> None:
        if finisher in self._finishers:
            self._finishers.remove(finisher)
        if not self._finishers:
            _unfinished.discard(self)

    def finish(self) -> None:
        for finisher in self._finishers[:]:
            finisher()


_unfinished: set[Turns] = set()

# neopixel_write and rpi_ws281x keep their state for the whole process.
DRIVERS = Turns()


def on_main_thread() -> bool:
    return get_ident() == main_thread().ident


@atexit.register
def _finish_all() -> None:
    Turns.exiting = True
    with ExitStack() as stack:  # so that one strip's late error stops no other
        for turns in list(_unfinished):
            stack.callback(turns.take, turns.finish)
