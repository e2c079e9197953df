# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What ``--press`` and ``--set`` do to the pins, and when."""

from __future__ import annotations

from typing import NamedTuple

from .clock import Clock

_PRESS_SECONDS = 0.2


class Change(NamedTuple):
    pin: str
    at: float
    level: float | None = None  # None: a press


class Controls:
    def __init__(self, changes: list[Change], clock: Clock) -> None:
        self.clock = clock
        self._changes = sorted(changes, key=lambda change: change.at)

    def level(self, pin: str, at: float) -> float | None:
        """What was set last, if anything."""
        levels = [c.level for c in self._changes if c.pin == pin and c.at <= at]
        return next((level for level in reversed(levels) if level is not None), None)

    def is_high(self, pin: str, at_rest: bool, at: float) -> bool:
        level = self.level(pin, at)
        pressed = any(
            change.pin == pin
            and change.level is None
            and change.at <= at < change.at + _PRESS_SECONDS
            for change in self._changes
        )
        return not at_rest if pressed else at_rest if level is None else level >= 0.5

    def moments(self, pin: str) -> list[float]:
        """When its level may change."""
        starts = [change.at for change in self._changes if change.pin == pin]
        return sorted(starts + [at + _PRESS_SECONDS for at in starts])
