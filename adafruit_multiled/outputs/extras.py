# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The options that only the bit-bang outputs can send."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class Extras:
    def __init__(self, pixel_bytes: int, backup_pin: "Any", gap_us: int) -> None:
        self.pixel_bytes = pixel_bytes
        self.backup_pin = backup_pin
        self.gap_us = gap_us

    def __str__(self) -> str:
        """Completes the sentence "it can't send"."""
        if self.backup_pin is None:
            return "pixel_gap, which needs PIO or SPI."
        return (
            "backup_pin, which needs PIO and the GPIO next to the data pin. The option is seldom"
            " needed: leave it out, and ground the first LED's backup input."
        )
