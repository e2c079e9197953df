# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""When a holder of frames sends them: in a turn of its own, and never inside a wire's."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from threading import get_ident
from typing import TYPE_CHECKING, cast

from ..cpython.threads.turns import First, Turns, outside_turns, postponing

if TYPE_CHECKING:
    from ..contracts import Action, SharedWire

_gathering: set[int] = set()  # the threads in which a view is showing its strips


def is_together() -> bool:
    return get_ident() in _gathering


def together(action: Callable[..., object], argument: object) -> None:
    def gather() -> None:
        try:
            _gathering.add(get_ident())
            action(argument)
        finally:
            _gathering.discard(get_ident())

    postponing(gather)


afterwards = outside_turns


def one_at_a_time(loop: Action) -> Action:
    """A Supply's loop goes before all else, since it hands frames to other holders."""
    return partial(outside_turns, First(Turns().take, loop))


def at_wire(wire: object, action: Action) -> None:
    turns = cast("SharedWire", wire).turns
    turns.take(action)
    if turns.exiting:
        turns.take(turns.finish)
