# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which routes a board has, and the advice when none will do."""

from ..spec import Unsuitable
from . import port_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

SPI_IN_BACKGROUND = False
WITHOUT_LEDS: "list[str]" = []
NO_DMA = "DMA: only a Raspberry Pi Zero to 4 has it."


def pio_module() -> "Any":
    try:
        return __import__("rp2pio")
    except ImportError:
        raise Unsuitable("PIO: not available here.") from None


def routes_first(pin: "Any") -> "tuple[str, ...]":
    return ()


def check_dma(pin: "Any") -> None:
    raise Unsuitable(NO_DMA)


def fix() -> str:
    for_pio = "any pin of an RP2040, RP2350 or Pi 5, for PIO."
    if port_name().startswith("Atmel"):
        return "A SAMD21 has too little memory for SPI. Use " + for_pio
    return "Put the data wire on board.MOSI, for SPI, or on " + for_pio


def has_psram() -> bool:
    """An RP2350 has 520 KB of its own. DMA can't count on reading the rest in time."""
    import gc

    sizes = [getattr(gc, name)() for name in ("mem_free", "mem_alloc") if hasattr(gc, name)]
    return port_name() == "RP2350" and sum(sizes) > 600_000
