# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Single-wire addressable LEDs, driven within their datasheets' timing.

Import every name from here. Each loads on first use, so a board pays only for what it uses.
"""

__version__ = "0.2.0"


def __getattr__(name: str) -> object:
    # First, because imports that nest deeply can overflow a small board's stack.
    __import__("adafruit_multiled.strip")
    try:
        return getattr(__import__("adafruit_multiled.chips." + name.lower(), None, None, "_"), name)
    except (ImportError, AttributeError):
        pass
    from .names import look_up

    return look_up(name)


def __dir__() -> object:
    return __getattr__("__all__")
