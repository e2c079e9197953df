# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""How to get a better route than a strip has now."""

from __future__ import annotations

from ..host import ON_CPYTHON
from . import PORT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def _is_on_spi(pin: c.Target) -> bool:
    try:
        import board
    except (ImportError, NotImplementedError, RuntimeError):
        return False
    return hasattr(pin, "try_lock") or pin == getattr(board, "MOSI", None)


def better_route(strip: c.Chip) -> str:
    """Nothing, where the reasons have said it all."""
    if ON_CPYTHON:
        from .routes_cpython import other_fix

        if other_fix():
            return other_fix()
    if "backup_pin" in strip._options:
        return ""
    if "RP2" in PORT:
        is_given = hasattr(strip.pin, "try_lock") or hasattr(strip.pin, "verdict")
        return "Give the strip the pin itself, for PIO." if is_given else ""
    elsewhere = "any pin of an RP2040, RP2350 or Pi 5."
    if _is_on_spi(strip.pin):
        return "For PIO, use " + elsewhere
    if PORT[:3] in ("Esp", "nRF"):
        return "In place of the pin, give busio.SPI(spare_pin, MOSI=pin). That needs no rewiring."
    return "Put the data wire on board.MOSI, for SPI, or on " + elsewhere
