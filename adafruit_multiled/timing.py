# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What every strip needs: a datasheet's windows, in whole nanoseconds, and where it runs."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c

ON_CPYTHON = sys.implementation.name == "cpython"
PORT = getattr(sys, "platform", "")[:3]


def forget() -> None:
    """On a SAMD21, unload the modules that say PASSING.

    Those only check, choose or explain. They lose their globals, so no lasting module imports one
    at its top.
    """
    for path in list(sys.modules) if PORT == "Atm" else ():
        if "PASSING" in sys.modules[path].__dict__:
            names = sys.modules.pop(path).__dict__
            names.clear()  # or a stale pointer on the stack would keep all of it
            names["__name__"] = path  # for the imports of a function that is still running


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
        t0h: "c.Window",
        t0l: "c.Window",
        t1h: "c.Window",
        t1l: "c.Window",
        reset_us: int,
        bit: "c.Window | None" = None,
        idle_high: bool = False,
    ) -> None:
        self.t0h = t0h
        self.t0l = t0l
        self.t1h = t1h
        self.t1l = t1l
        self.bit = bit
        self.reset_us = reset_us
        self.idle_high = idle_high
        if hasattr(self, "_check"):  # from own_timing, once a program has imported this class
            self._check()
