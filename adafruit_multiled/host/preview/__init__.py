# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled preview``: an unchanged CircuitPython script, run against virtual strips."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from ..mistakes import Mistake
from . import clock, script, stand_ins
from .displays import Display, Lines
from .session import Session, Stop


def _display(width: int | None, gif: Path | None) -> Display:
    if gif:
        from .gif import Recorder

        return Recorder(gif, width)
    if sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb":
        from .terminal import Terminal

        return Terminal(width)
    return Lines()


def preview(
    path: Path, frames: int | None, width: int | None, dead: frozenset[int], gif: Path | None
) -> int:
    """Return the exit status. This takes over the process's clock, modules and folder for good."""
    source = script.read(path)
    if gif and not frames:
        raise Mistake("--gif needs --frames N, to know when to stop.")
    simulated = bool(gif) or not sys.stdout.isatty()
    session = Session(_display(width, gif), frames, dead, clock.simulate() if simulated else None)
    if simulated and frames:
        session.watch_for_silence()
    stand_ins.install()
    session.catch_strips()
    try:
        with session.display:
            script.run(path, source)
    except Stop:
        pass
    except KeyboardInterrupt:
        if not session.went_silent:
            raise
    except SystemExit as stop:
        if stop.code:
            raise
    except BrokenPipeError:
        raise
    except Exception as error:
        script.print_error(error)
        return 1
    finally:
        session.ended = True
    session.finish()
    return 0
