# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""When a holder of frames sends them: at once, or after a view has handed over all of its own."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..contracts import Action

_postponed: list[Action] = []
_together = [False]


def is_together() -> bool:
    return _together[0]


def _catch_up() -> None:
    while _postponed:
        try:
            _postponed.pop(0)()
        except Exception:
            _catch_up()  # one holder's error must not keep the others from sending
            raise


def together(action: Callable[..., object], argument: object) -> None:
    if _together[0]:
        action(argument)
        return
    try:
        _together[0] = True
        action(argument)
    finally:
        _together[0] = False
        _catch_up()


def afterwards(action: Action) -> None:
    if not _together[0]:
        action()
    elif action not in _postponed:
        _postponed.append(action)


def one_at_a_time(loop: Action) -> Action:
    """A Supply's loop goes before all else, since it hands frames to other holders."""

    def ask() -> None:
        if not _together[0]:
            loop()
        elif loop not in _postponed:
            _postponed.insert(0, loop)

    return ask


def at_wire(wire: object, action: Action) -> None:
    action()  # a board has no threads
