# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A view's limit, correction and estimate, which are those of the strips underneath."""

from __future__ import annotations

from ..host import ON_CPYTHON

if ON_CPYTHON:
    from ..outputs.together_cpython import together
else:
    from ..outputs.together_board import together

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Any, Levels, Lit, Strip
    from ..current.supply import Supply


def _with_leds(strips: list[Any], wanted: str) -> list[Lit]:
    """A canvas stands for the strips that it is shown on."""
    found: list[Lit] = []
    for strip in strips:
        is_canvas = hasattr(strip, "layer")
        if not (strip._strips if is_canvas else hasattr(strip, "timing")):
            what = "a layer, which is off screen," if is_canvas else "another library's strip"
            raise TypeError(f"There is no {wanted} here: {what} has none.")
        for each in _with_leds(strip._strips, wanted) if is_canvas else [strip]:
            if each not in found:
                found.append(each)
    return found


def _supplies(strips: list[Lit]) -> dict[Supply, list[Lit]]:
    shared: dict[Supply, list[Lit]] = {}
    for strip in strips:
        if strip._wire and strip._wire is strip._limiter:  # a Supply's Member is both
            shared.setdefault(strip.max_current, []).append(strip)
    return shared


def set_limit(parts: list[Strip], limit: Any) -> None:
    from ..current.supply import Supply

    strips = _with_leds(parts, "max_current")
    for supply, members in _supplies(strips).items():
        if supply is not limit and len(supply._active()) > len(members):
            raise ValueError(
                f"A strip here shares {supply!r} with a strip outside this view."
                + " Set that Supply's max_current instead."
            )
    if limit is not None:
        limit = limit if isinstance(limit, Supply) else Supply(limit)
        limit._check(strips, limit.max_current)

    def assign(each: list[Lit]) -> None:
        for strip in each:
            strip.max_current = limit

    together(assign, strips)


def set_correction(parts: list[Strip], correction: object) -> None:
    strips = _with_leds(parts, "correction")
    from ..color import Correction

    strips.sort(key=lambda strip: strip.bpp)  # if any refuses, the first does, and none has changed
    plain = correction
    if isinstance(correction, Correction) and correction.extract_white and strips[-1].bpp > 3:
        plain = Correction(
            gamma=correction.gamma, balance=correction.balance, dither=correction.dither
        )

    def assign(each: list[Lit]) -> None:
        for strip in each:
            strip.correction = correction if strip.bpp > 3 else plain

    together(assign, strips)


def estimate(parts: list[Strip]) -> float:
    strips, total = _with_leds(parts, "estimated_current"), 0.0
    for supply, members in _supplies(strips).items():
        total += supply._estimate([strip._limiter for strip in members])
        strips = [strip for strip in strips if strip not in members]
    return total + sum([strip.estimated_current for strip in strips])


def white(strips: list[Any], kelvin: float, level: int) -> Levels:
    """For two whites if any strip has them, and else for the fewest channels that any has."""
    from ..color.white import white

    while any([hasattr(strip, "layer") for strip in strips]):  # a canvas stands for its strips
        strips = [
            each
            for strip in strips
            for each in (strip._lit() if hasattr(strip, "layer") else [strip])
        ]
    five = [strip for strip in strips if strip.bpp == 5]
    return white((five or strips)[0], kelvin, level, min([strip.bpp for strip in strips]))
