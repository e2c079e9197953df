# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which of the package's modules a chip or a program needs on a board."""

from __future__ import annotations

import re

from ..homes import MODULES
from ..spec import UNFIT, rank
from ..strip import MultiLED
from .catalogue import all_chips, spec_of
from .platforms import PLATFORMS

# How boot_out.txt names each platform's processors.
_PROCESSORS = {
    "RP2040": "rp2",
    "ESP32": "esp32",
    "SAMD21": "samd21",
    "SAMD51": "sam[de]5",
    "nRF52840": "nrf52",
    "STM32F405": "stm32",
    "i.MX RT": "m?imxrt",
}
_ROUTES = {"RP2040": {"outputs/pio"}, None: {"outputs/pio", "outputs/spi"}}


def platform_in(boot_out: str) -> str | None:
    found = (name for name, chip in _PROCESSORS.items() if re.search(f"(?i)with {chip}", boot_out))
    return next(found, None)


def _routes(platform: str | None) -> set[str]:
    return _ROUTES.get(platform, {"outputs/spi"})


def for_chip(chip: type[MultiLED], platform: str | None) -> set[str]:
    spec = spec_of(chip)
    modules = {"chips/" + chip.__name__.lower()}
    if spec.channel_bytes > 1:
        modules.add("light/correction")
    if spec.size != len(chip.order) or spec.reserves_ff:
        modules.add("light/pipeline")
    if spec.header or spec.trailer or spec.reserves_ff:
        modules.add("light/framing")
    pulses = next(each for each in PLATFORMS if each.name == (platform or "RP2040")).native(
        chip.timing
    )
    # A SAMD21 has no memory for SPI, and an unfit neopixel_write may yet do.
    if pulses is None or (rank(chip.timing, pulses) == UNFIT and platform != "SAMD21"):
        modules |= _routes(platform)
    return modules


def for_program(source: str, platform: str | None) -> set[str]:
    """By the words in it, so it errs towards more."""
    if "adafruit_multiled" not in source:
        return set()
    words = set(re.findall(r"\w+", re.sub(r'(?s)""".*?"""|#[^\n]*', "", source)))
    modules = {MODULES[name].replace(".", "/") for name in words & set(MODULES)}
    for chip in all_chips():
        if chip.__name__ in words:
            modules |= for_chip(chip, platform)
    tagged = _routes(platform) | {"on_board/pio_tags"}
    for word, needed in (
        ("neopixel", {"neopixel"}),
        ("identify", {"identify"}),
        ("max_current", {"light/power"}),
        ("estimated_current", {"light/power"}),
        ("SPI", {"outputs/spi"}),
        ("strict", _routes(platform)),
        ("MultiLED", _routes(platform) if platform != "SAMD21" else set()),
        ("background", _routes(platform) - {"outputs/spi"}),
        ("backup_pin", tagged),
        ("pixel_gap", tagged),
    ):
        if word in words:
            modules |= needed
    if any(module.startswith("light/") for module in modules):
        modules.add("light/pipeline")
    return modules
