# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Single-wire addressable LEDs, driven within their datasheets' timing.

Import every name from here. Each loads on first use, so a board pays only for what it uses.
"""

__version__ = "0.0.0+auto.0"  # Adafruit's tools put the release's tag here
__repo__ = ""


def __getattr__(name: str) -> object:
    # First, because it needs the most room, and nested imports can overflow a small stack.
    __import__(__name__ + ".strip")
    try:
        return getattr(__import__(__name__ + ".chips." + name.lower(), None, None, "_"), name)
    except (ImportError, AttributeError):
        pass
    from .homes import find
    from .timing import forget

    found = find(name)
    forget()
    return found


def __dir__() -> object:
    return __getattr__("__all__")
