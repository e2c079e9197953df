# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What SPI and PIO need to know of a board."""

import gc
import os

from . import PORT


def port_name() -> str:
    return PORT or os.uname().sysname  # an STM32 has only the second


def has_psram() -> bool:
    """An RP2350 has 520 KB of its own. DMA can't count on reading the rest in time."""
    is_rp2350 = PORT == "RP2350" and hasattr(gc, "mem_free")
    return is_rp2350 and gc.mem_free() + gc.mem_alloc() > 600_000  # type: ignore[attr-defined]
