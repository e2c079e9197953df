# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which routes a board has."""

import gc
import sys

from ..spec import Unsuitable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType

    from ..contracts import Pin


def pio_module() -> "ModuleType":
    try:
        return __import__("rp2pio")
    except ImportError:
        raise Unsuitable("PIO: not available here.") from None


def routes_first(pin: "Pin") -> str:
    return ""


def check_dma(pin: "Pin") -> None:
    raise Unsuitable("DMA: only a Raspberry Pi Zero to 4 has it.")


def port_name() -> str:
    return getattr(sys, "platform", "") or str(__import__("os").uname().sysname)  # STM32 has none


def has_psram() -> bool:
    """An RP2350 has 520 KB of its own. DMA can't count on reading the rest in time."""
    is_rp2350 = port_name() == "RP2350" and hasattr(gc, "mem_free")
    return is_rp2350 and gc.mem_free() + gc.mem_alloc() > 600_000  # type: ignore[attr-defined]
