# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Every chip class, found from the modules in ``chips``."""

from __future__ import annotations

import importlib
import pkgutil
from functools import cache

from .. import chips
from ..on_cpython.labels import class_for, why_not
from ..outputs.virtual import VirtualStrip
from ..spec import Spec
from ..strip import MultiLED
from .mistakes import Mistake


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


def find_chip(label: str) -> type[MultiLED]:
    by_name = {chip.__name__: chip for chip in all_chips()}
    name = class_for(label, {name: len(chip.order) for name, chip in by_name.items()})
    if name is None:
        raise Mistake(why_not(label, by_name))
    return by_name[name]


def spec_of(chip: type[MultiLED]) -> Spec:
    """What one pixel of this chip sends, with its default options."""
    output = VirtualStrip()
    chip(output, 1)
    return output._spec
