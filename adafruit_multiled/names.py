# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Finding a public name that the quick way, as a chip in ``chips``, did not."""

import os

from .homes import MODULES
from .runtime import twin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _module(path: str) -> object:
    return __import__("adafruit_multiled." + path, None, None, "_")


def _modules_in(folder: str) -> "list[str]":
    """Tells a file that is missing from one that fails: a board's ImportError doesn't."""
    package = __file__.replace("\\", "/").rsplit("/", 1)[0]
    try:
        files = os.listdir(package + "/" + folder if folder else package)
    except OSError:
        return []
    return [file.split(".")[0] for file in files if file.endswith("py") and file[0] not in "._"]


def chips() -> "dict[str, Any]":
    """Every chip class, by name."""
    modules = [(file, _module("chips." + file)) for file in _modules_in("chips")]
    return {
        name: getattr(module, name)
        for file, module in modules
        for name in dir(module)
        if name.lower() == file
    }


def look_up(name: str) -> object:
    twin("unknown").check(name)
    path = MODULES.get(name, "chips." + name.lower())
    if name in ("neopixel", "rpi_ws281x"):
        path = name
    folder, file = ([""] + path.split("."))[-2:]
    try:
        module = _module(path)
        if path == name:
            return module
        if hasattr(module, name):
            return getattr(module, name)
    except ImportError:
        if file in _modules_in(folder):
            raise  # it is there, and the user should see why it fails
    return twin("unknown").answer(name, MODULES, chips)
