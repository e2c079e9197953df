# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which of the package's modules a chip or a program needs on a board, and how much memory."""

from __future__ import annotations

import re

from ...chips import MultiLED
from ...homes import HOMES
from ...outputs.routes import ROUTES
from ..chips.catalogue import all_chips, spec_of
from ..chips.platforms import PLATFORMS, Platform, chosen
from .imports import module_at

_MODULES = dict(zip(HOMES.split()[::2], HOMES.split()[1::2]))
# What each word costs on a SAMD21 beside a plain strip, in KB as measured, and what there is.
_SAMD21_KB = {
    "max_current": 2.5,
    "output": 2.5,
    "neopixel": 2.5,
    "SPI": 5,
    "strict": 4.5,
    "Correction": 6.5,
}
_SAMD21_KB |= {"Section": 7, "adafruit_led_animation": 8}
_SAMD21_KB |= dict.fromkeys("Canvas Join Map Matrix Player Receiver Supply".split(), 10)
_SAMD21_KB |= dict.fromkeys("NativeOutput SPIOutput identify".split(), 10)
_SAMD21_ROOM_KB = 9


def _words(source: str) -> set[str]:
    if "adafruit_multiled" not in source:
        return set()
    return set(re.findall(r"\w+", re.sub(r'(?s)""".*?"""|#[^\n]*', "", source)))


def _routes(platform: Platform | None, for_background: bool = False) -> set[str]:
    """The modules of the routes that make their own pulses there. Of an unknown board, all."""
    platforms = [platform] if platform else [each for each in PLATFORMS if each.processor]
    names = [name for name, _, _ in ROUTES[1:] if any(each.has(name) for each in platforms)]
    if for_background:
        names = [name for name in names if name != "SPI"]  # a board's bus always blocks
    elif platform:
        # The first serves any pin that the next would. A SAMD21 has its own, which is always there.
        names = names[: platform.name != "SAMD21"]
    return {"outputs/" + name.lower() for name in names}


def _needs_own_pulses(chip: type[MultiLED], platform: Platform | None) -> bool:
    route = chosen((platform or PLATFORMS[0]).routes(chip.timing), False)
    return route is None or route.name != "neopixel_write" or route.verdict == "unfit"


def for_chip(chip: type[MultiLED], platform: Platform | None) -> set[str]:
    spec = spec_of(chip)
    modules = {"chips/" + chip.__name__.lower()}
    if spec.channel_bytes > 1:
        modules.add("light/toning")
    if spec.header or spec.trailer or spec.reserves_ff:
        modules.add("light/framing")
    return modules | _routes(platform) if _needs_own_pulses(chip, platform) else modules


def for_program(source: str, platform: Platform | None) -> set[str]:
    """By the words in it, so it errs towards more."""
    words = _words(source)
    modules = {str(module_at(_MODULES[name].replace(".", "/"))) for name in words & set(_MODULES)}
    for chip in all_chips():
        if chip.__name__ in words:
            modules |= for_chip(chip, platform)
    tagged = _routes(platform) | {"on_board/pio_tags"}
    on_view = (
        {"views/light"} if any(each.startswith(("views", "draw")) for each in modules) else set()
    )
    for word, needed in (
        ("neopixel", {"neopixel"}),
        ("identify", {"identify"}),
        ("Correction", {"light/toning"} | on_view),
        ("max_current", {"limit"} | on_view),
        ("estimated_current", {"light/pipeline"} | on_view),
        ("white", on_view),
        ("SPI", {"outputs/spi"} if not platform or platform.name != "SAMD21" else set()),
        ("strict", _routes(platform)),
        ("MultiLED", _routes(platform)),
        ("background", _routes(platform, for_background=True)),
        ("backup_pin", tagged),
        ("pixel_gap", tagged),
    ):
        if word in words:
            modules |= needed
    return modules


def names_a_strip(modules: set[str]) -> bool:
    return any(each.startswith("chips/") or each in ("neopixel", "identify") for each in modules)


def too_much_for(platform: Platform | None, source: str) -> list[str]:
    """What this program uses, if that is more than its board has memory for."""
    words = _words(source)
    if not platform or platform.name != "SAMD21":
        return []
    for chip in all_chips():
        if chip.__name__ in words:
            spec, is_spi = spec_of(chip), "MOSI" in words and _needs_own_pulses(chip, platform)
            words |= {"SPI"} if is_spi else set()
            if spec.channel_bytes > 1 or len(chip.order) == 5 or (spec.header and "SPI" in words):
                return [chip.__name__]
    if "SPI" in words:
        words.discard("output")  # it is made anyway
    used = sorted(words & set(_SAMD21_KB), key=lambda word: (-_SAMD21_KB[word], word))
    return used if sum(_SAMD21_KB[word] for word in used) > _SAMD21_ROOM_KB else []
