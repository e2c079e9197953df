# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Every chip class, found from the modules in ``chips``."""

from __future__ import annotations

from functools import cache

from ...chips import MultiLED
from ...names import chips
from ...on_cpython.parsing.labels import class_for, why_not
from ...outputs.virtual import VirtualStrip
from ...spec import Spec
from ..mistakes import Mistake


@cache
def all_chips() -> list[type[MultiLED]]:
    """The five without part numbers, then the rest by name."""
    return sorted(
        chips().values(), key=lambda chip: (not chip.__name__.endswith("Pixels"), chip.__name__)
    )


def find_chip(label: str) -> type[MultiLED]:
    by_name = {chip.__name__: chip for chip in all_chips()}
    name = class_for(label, {name: len(chip.order) for name, chip in by_name.items()})
    if name is None:
        raise Mistake(why_not(label, by_name))
    return by_name[name]


def spec_of(chip: type[MultiLED]) -> Spec:
    """What one pixel of this chip sends, with its default options."""
    return Spec(chip.timing, 1, chip.order, False, chip(VirtualStrip(), 1)._features())
