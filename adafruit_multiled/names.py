# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The names that are not where `homes` says: those that are wrong, left out, or fail to load."""

import os

from .timing import ON_CPYTHON

if ON_CPYTHON:
    from .on_cpython.names import answer, check
else:
    from .on_board.names import answer, check

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .chips import MultiLED


_PACKAGE = __file__.replace("\\", "/").rsplit("/", 1)[0]


def _exists(path: str) -> bool:
    for ending in (".py", ".mpy"):
        try:
            return bool(os.stat(_PACKAGE + "/" + path.replace(".", "/") + ending))
        except OSError:
            pass
    return False


def chips() -> "dict[str, type[MultiLED]]":
    """Every chip class, by name."""
    found = {}
    for entry in os.listdir(_PACKAGE + "/chips"):
        if entry[0] in "._" or not entry.endswith("py"):
            continue
        file = entry.split(".")[0]
        module = __import__("adafruit_multiled.chips." + file, None, None, "_")
        found.update({name: getattr(module, name) for name in dir(module) if name.lower() == file})
    return found


def explain(name: str, path: str, error: Exception, others: "list[str]") -> object:
    check(name)
    # A board's ImportError doesn't tell a file that is missing from one that fails.
    if isinstance(error, ImportError) and _exists(path):
        raise error
    return answer(name, others, chips)
