# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Why a route can't send a chip's frames at all."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Features


def cannot_send(route: str, features: Features) -> str:
    if "backup_pin" in features:
        return (
            route + ": it can't send backup_pin, which needs PIO and the GPIO next to the data pin."
            " The option is seldom needed: leave it out, and ground the first LED's backup input."
        )
    if "gap_us" in features:
        return route + ": it can't send pixel_gap, which needs PIO or SPI."
    return route + ": it rests low, and this chip needs a line that rests high."
