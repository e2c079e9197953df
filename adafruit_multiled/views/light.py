# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A view's limit, correction and estimate, which are those of the strips underneath."""

from ..timing import ON_CPYTHON

if ON_CPYTHON:
    from ..on_cpython.supply import together
else:
    from ..on_board.supply import together

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..chips import MultiLED
    from ..contracts import Levels, Strip
    from ..light.correction import Correction
    from ..light.supply import Supply


def _with_leds(strips: "list[Strip]", wanted: str) -> "list[MultiLED]":
    """A canvas stands for the strips that it is shown on."""
    found: "list[MultiLED]" = []
    for strip in strips:
        under = getattr(strip, "_strips", None)
        if not (under or hasattr(strip, "_wire")):
            what = "another library's strip" if under is None else "a layer, which is off screen,"
            raise TypeError(f"There is no {wanted} here: {what} has none.")
        for each in _with_leds(under, wanted) if under else [strip]:
            if each not in found:
                found.append(each)  # type: ignore[arg-type]
    return found


def _supplies(strips: "list[MultiLED]") -> "dict[Supply, list[MultiLED]]":
    shared: "dict[Supply, list[MultiLED]]" = {}
    for strip in strips:
        if hasattr(strip.max_current, "_admit") and strip._write:
            shared.setdefault(strip.max_current, []).append(strip)  # type: ignore[arg-type]
    return shared


def _set_on_all(strips: "list[MultiLED]", name: str, value: object) -> None:
    def assign(each: "list[MultiLED]") -> None:
        for strip in each:
            setattr(strip, name, value)

    together(assign, strips)


def set_limit(parts: "list[Strip]", limit: "float | Supply | None") -> None:
    from ..light.supply import Supply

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
    _set_on_all(strips, "max_current", limit)


def set_correction(parts: "list[Strip]", correction: "Correction | None") -> None:
    from ..light.toning_checks import check_correction

    strips = _with_leds(parts, "correction")
    check_correction(correction, min([strip.bpp for strip in strips]))
    _set_on_all(strips, "correction", correction)


def estimate(parts: "list[Strip]") -> float:
    strips, total = _with_leds(parts, "estimated_current"), 0.0
    for supply, members in _supplies(strips).items():
        total += supply._estimate([strip._limiter for strip in members])  # type: ignore[misc]
        strips = [strip for strip in strips if strip not in members]
    return total + sum([strip.estimated_current for strip in strips])


def white(strips: "list[Strip]", kelvin: float, level: int) -> "Levels":
    for strip in strips:
        if strip.bpp == 5:
            return strip.white(kelvin, level)  # type: ignore[attr-defined,no-any-return]
    raise TypeError("white() needs a chip with warm and cold white, such as WS2805.")
