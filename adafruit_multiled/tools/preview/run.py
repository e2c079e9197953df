# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Setting the preview up, and running the script in it."""

from __future__ import annotations

import atexit
import os
import sys
import threading
from pathlib import Path
from typing import NamedTuple, NoReturn

from ..mistakes import Mistake
from . import board, gpio, inputs, libraries, missing, script, threads
from .clock import Clock, SimulatedClock
from .controls import Change, Controls
from .displays import Display, Lines
from .ending import Ending
from .session import Session


class Options(NamedTuple):
    frames: int | None
    width: int | None
    dead: frozenset[int]
    gif: Path | None
    changes: list[Change]
    arguments: list[str]


def display_for(width: int | None, gif: Path | None) -> Display:
    if gif:
        from .gif import Recorder

        return Recorder(gif, width)
    if sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb":
        from .terminal import Terminal

        return Terminal(width)
    return Lines()


def stand_in(session: Session, settings: dict[str, object], changes: list[Change]) -> board.Pins:
    """Put stand-ins in the place of all hardware, for the rest of this process."""
    pins, controls = (
        board.install(session, session.clock, settings),
        Controls(changes, session.clock),
    )
    inputs.install(controls)
    gpio.install(controls)
    libraries.install(session, pins)
    missing.install()
    return pins


def preview(path: Path, options: Options) -> NoReturn:
    """This takes over the process's clock, modules, folder and signals, and ends it."""
    source, settings = script.read(path), script.settings_beside(path)
    if options.gif and not options.frames:
        raise Mistake("--gif needs --frames N, to know when to stop.")
    display = display_for(options.width, options.gif)
    simulated = bool(options.gif) or not sys.stdout.isatty()
    clock = SimulatedClock() if simulated else Clock()
    session = Session(display, clock, options.frames, options.dead)
    ending = Ending(session, clock, stops_when_silent=simulated and bool(options.frames))
    stand_in(session, settings, options.changes)
    if isinstance(clock, SimulatedClock):
        threads.simulate(clock)
    session.open(ending.end)
    ending.watch()
    try:
        try:
            script.run(path, source, options.arguments, settings)
        except SystemExit as stop:
            if stop.code:
                raise
        for thread in threading.enumerate():
            if not thread.daemon and thread is not threading.current_thread():
                thread.join()
        atexit._run_exitfuncs()  # many Pi programs blank the strip there
    except SystemExit as stop:
        ending.end(*((stop.code, "") if isinstance(stop.code, int) else (1, f"{stop.code}\n")))
    except KeyboardInterrupt:
        ending.end(130)
    except BaseException as error:
        ending.end(1, missing.explained(error) or script.traceback_of(error))
    ending.end(0)
