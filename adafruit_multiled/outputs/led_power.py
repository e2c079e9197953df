# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The power switch of a board's own LED."""

from digitalio import DigitalInOut

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def switch_on(board: "Any") -> "list[DigitalInOut]":
    """Return the pins that are now held."""
    for name, level in (("NEOPIXEL_POWER_INVERTED", False), ("NEOPIXEL_POWER", True)):
        if hasattr(board, name):
            try:
                switch = DigitalInOut(getattr(board, name))
            except ValueError:  # in use: the program works the switch itself
                return []
            switch.switch_to_output(value=level)
            return [switch]
    return []
