# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Picks between the twins ``on_board`` and ``on_cpython``, whose modules have the same names."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_TWINS = "on_cpython" if sys.implementation.name == "cpython" else "on_board"
_loaded: "dict[str, Any]" = {}


def twin(name: str = "") -> "Any":
    """This platform's package, or a module in it. Pass a literal: the tools follow these calls."""
    if name not in _loaded:
        path = "adafruit_multiled." + _TWINS + (name and "." + name)
        _loaded[name] = __import__(path, None, None, "_")
    return _loaded[name]
