# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The catalogue as people read and type it: ``multiled chips``, and the manual's tables."""

from __future__ import annotations

import difflib
import inspect
import re
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..chips._backup import BackupLine
from ..chips._gain import Gain
from ..chips._gap import PixelGap
from .catalogue import all_chips
from .mistakes import Mistake

if TYPE_CHECKING:
    from .hints import MultiLED, Window


def _plain(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower())


def find_chip(name: str) -> type[MultiLED]:
    chips = {_plain(chip.__name__): chip for chip in all_chips()}
    typed = re.sub(r"(?<=400)k(hz)?$", "", _plain(name))
    if typed in chips:
        return chips[typed]
    near = difflib.get_close_matches(typed, chips, n=3, cutoff=0.5)
    near.sort(key=lambda key: sorted(key) != sorted(typed))  # swapped letters are the likeliest
    hint = f"Did you mean {', '.join(chips[key].__name__ for key in near)}? " if near else ""
    raise Mistake(f"There is no chip {name!r}. {hint}'multiled chips' lists them all.")


def recorded(chip: type[MultiLED], field: str) -> str:
    """A field of the class's docstring: "Supply", "Timing from" or "Current from"."""
    found = re.search(rf":{field}: (.*)", chip.__doc__ or "")
    return found[1] if found else "not given"


def window_text(window: Window) -> str:
    shortest, longest = window
    if longest is None:
        return f"{shortest}+" if shortest else "any"
    return f"{shortest}-{longest}"


def traits(chip: type[MultiLED]) -> str:
    return ", ".join(
        trait
        for trait, present in (
            ("backup line", issubclass(chip, BackupLine)),
            ("pixel gap", issubclass(chip, PixelGap)),
            ("gain", issubclass(chip, Gain)),
            ("idle high", chip.timing.idle_high),
            ("16 bits", chip._channel_bytes > 1),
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
    prose = inspect.cleandoc(chip.__doc__ or "").split("\n:Supply")[0]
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
    rows += [(field, recorded(chip, field)) for field in ("Supply", "Timing from", "Current from")]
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
