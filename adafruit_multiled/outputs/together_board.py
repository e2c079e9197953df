# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""When a holder of frames sends them: at once, or after a view has handed over all of its own."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..contracts import Action, Wire

_postponed: list[Action] = []
_together = [False]


def is_together() -> bool:
    return _together[0]


def together(action: Callable[..., object], argument: object) -> None:
    if _together[0]:
        action(argument)
        return
    try:
        _together[0] = True
        action(argument)
    finally:
        _together[0] = False
        while _postponed:
            _postponed.pop()()


def one_at_a_time(loop: Action) -> Action:
    def ask() -> None:
        if not _together[0]:
            loop()
        elif loop not in _postponed:
            _postponed.append(loop)

    return ask


def at_wire(wire: Wire | None, action: Action) -> None:
    action()  # a board has no threads
