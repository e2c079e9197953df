# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Single-wire addressable LEDs, driven within their datasheets' timing.

Import every name from here. Each loads on first use, so a board pays only for what it uses.
"""

import sys

__version__ = "0.1.0"

_ON_HOST: bool = sys.implementation.name == "cpython"

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.public import *


def __getattr__(name: str) -> object:
    # First, because imports that nest deeply can overflow a small board's stack.
    __import__(__name__ + ".strip")
    try:
        return getattr(__import__(__name__ + ".chips." + name.lower(), None, None, [name]), name)
    except (ImportError, AttributeError):
        from .names import look_up
    return look_up(name)


if _ON_HOST:
    from .names import public_names as __dir__
