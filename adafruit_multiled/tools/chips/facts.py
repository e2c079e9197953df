# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The catalogue as people read and type it: ``multiled chips``, and the manual's tables."""

from __future__ import annotations

import inspect
import re
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

from .catalogue import all_chips, spec_of

if TYPE_CHECKING:
    from ...contracts import Window
    from ...strip import MultiLED

_FACTS = ("Supply", "Timing from", "Current from")


def recorded(chip: type[MultiLED], field: str) -> str:
    return str(chip._facts[_FACTS.index(field)])


def window_text(window: Window) -> str:
    shortest, longest = window
    if longest is None:
        return f"{shortest}+" if shortest else "any"
    return f"{shortest}-{longest}"


def traits(chip: type[MultiLED]) -> str:
    options = inspect.signature(chip).parameters
    return ", ".join(
        trait
        for trait, present in (
            ("two whites", len(chip.order) == 5),
            ("backup line", "backup_pin" in options),
            ("pixel gap", "pixel_gap" in options),
            ("gain", "gain" in options),
            ("idle high", chip.timing.idle_high),
            ("16 bits", spec_of(chip).channel_bytes > 1),
        )
        if present
    )


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def list_chips() -> list[str]:
    rows = [("Chip", "Order", "Reset", "mA", "Notes")]
    for chip in all_chips():
        mark = "*" if recorded(chip, "Current from").startswith("assumed") else ""
        current = f"{chip.channel_current:g}{mark}"
        rows.append(
            (chip.__name__, chip.order, f"{chip.timing.reset_us} us", current, traits(chip))
        )
    return columns(rows) + [
        "",
        "mA is for one channel at full; * is assumed. More: multiled chips NAME",
    ]


def describe_chip(chip: type[MultiLED]) -> list[str]:
    timing = chip.timing
    prose = inspect.cleandoc(chip.__doc__ or "")
    prose = re.sub(r":param \w+ (\w+):", r"\1:", prose).replace("`", "")
    rows = [("Order", chip.order)]
    for name in ("t0h", "t0l", "t1h", "t1l", "bit"):
        if getattr(timing, name):
            text = window_text(getattr(timing, name))
            label = "Bit" if name == "bit" else name.upper()
            rows.append((label, "no limit given" if text == "any" else text + " ns"))
    rows += [
        ("Reset", f"{timing.reset_us} us"),
        ("Current", f"{chip.channel_current:g} mA a channel, {chip.idle_current:g} mA idle"),
        ("Notes", traits(chip) or "none"),
    ]
    rows += [(field, recorded(chip, field)) for field in _FACTS]
    usage = [
        f"from adafruit_multiled import {chip.__name__}",
        f"pixels = {chip.__name__}(board.{'MOSI' if timing.idle_high else 'D12'}, 30)",
    ]
    return (
        textwrap.wrap(f"{chip.__name__}: " + " ".join(prose.split()), 79)
        + [""]
        + columns(rows)
        + [""]
        + usage
    )
