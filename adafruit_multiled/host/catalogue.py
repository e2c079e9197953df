# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Every chip class, found from the modules in ``chips``."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache
from typing import TYPE_CHECKING

from .. import chips

if TYPE_CHECKING:
    from ..strip import MultiLED


def _chip_in(module_name: str) -> type[MultiLED]:
    module = importlib.import_module(chips.__name__ + "." + module_name)
    members: dict[str, type[MultiLED]] = vars(module)
    return next(value for name, value in members.items() if name.lower() == module_name)


@cache
def all_chips() -> list[type[MultiLED]]:
    """The five without part numbers, then the rest by name."""
    modules = pkgutil.iter_modules(chips.__path__)
    found = [_chip_in(module.name) for module in modules if not module.name.startswith("_")]
    return sorted(found, key=lambda chip: (not chip.__name__.endswith("Pixels"), chip.__name__))
