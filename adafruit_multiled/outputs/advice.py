# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What to tell a user whose strip has no good route. It is loaded only then."""

from __future__ import annotations

from . import PORT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def fix_for(strip: c.Chip) -> str:
    if "SAMD21" in PORT and not hasattr(strip.pin, "try_lock"):  # which has no room for more
        import board

        if strip.pin != getattr(board, "MOSI", None) and "backup_pin" not in strip._options:
            return "Put the data wire on board.MOSI, for SPI, or use an RP2040."
        return "Use an RP2040."
    from .better import better_route

    return better_route(strip)


def warn_unfit(strip: c.Chip, reasons: dict[str, object]) -> None:
    if hasattr(strip.pin, "output"):  # a Chain has said it already
        return
    print(
        "Warning:",
        strip._output,
        "The LEDs may show wrong colours.",
        fix_for(strip),
        *reasons.values(),
    )
