# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Every chip class, found from the modules in ``chips``."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache

from ...checks.names import chips
from ...cpython.parsing.labels import class_for, why_not
from ...outputs.spec import Spec
from ...outputs.virtual_cpython import VirtualStrip
from ...strip import MultiLED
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
        fitting = ", ".join(chip.__name__ for chip in _described_by(label))
        if fitting:
            raise Mistake(f"{label!r} is no chip's name. These fit it: {fitting}.")
        raise Mistake(why_not(label, by_name))
    return by_name[name]


def find_chips(words: list[str]) -> list[type[MultiLED]]:
    """Each chip may take several words, as in "sk6812 rgbw p943"."""
    for end in range(len(words), 1, -1):
        with suppress(Mistake):
            first = find_chip(" ".join(words[:end]))
            break
    else:
        if len(words) > 1 and _described_by(" ".join(words)):
            find_chip(" ".join(words))
        end, first = 1, find_chip(words[0])
    return [first] + (find_chips(words[end:]) if words[end:] else [])


def _described_by(label: str) -> list[type[MultiLED]]:
    """For a label with only a voltage and colours, such as "12V RGBW"."""
    found = re.fullmatch(
        r"(?:dc)?(?:(\d+)v)?(rgb(?:cct|w)?)?(?:(\d+)v)?", re.sub(r"\W", "", label.lower())
    )
    if not (found and found[0]):
        return []
    volts, width = found[1] or found[3], {"rgb": 3, "rgbw": 4, "rgbcct": 5}.get(found[2])

    def takes(supply: str) -> bool:
        spans = re.findall(r"([\d.]+)(?:-([\d.]+))?", supply.replace("up to ", "5-"))
        return not volts or any(float(a) <= int(volts) <= float(b or a) for a, b in spans)

    return [c for c in all_chips() if width in (None, len(c.order)) and takes(c._facts[0])]


def spec_of(chip: type[MultiLED]) -> Spec:
    """What one pixel of this chip sends, with its default options."""
    return Spec(chip.timing, 1, chip.order, False, chip(VirtualStrip(), 1)._options)
