# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A frame as ``tagged_program`` reads it: four bits for each bit on the wire."""

from .pio_program import BACKUP_BIT, BACKUP_ONLY, DATA_BIT, WAIT_FIRST

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *

_SPREAD = b"\x00\x01\x10\x11"  # two bits, one to each half of a byte


class Tagger:
    def __init__(self, size: int, extras: "Extras") -> None:
        self.pixel_bytes = extras.pixel_bytes
        # The backup line runs one zero pixel behind, so it also ends one pixel later.
        self.lag = 0 if extras.backup_pin is None else extras.pixel_bytes
        self.wait = WAIT_FIRST << 4 if extras.gap_us else 0
        self.stream = bytearray(4 * (size + self.lag))

    def encode(self, frame: bytearray) -> bytearray:
        stream, lag, size = self.stream, self.lag, len(frame)
        at = 0
        for index in range(size + lag):
            data = frame[index] if index < size else 0
            backup = frame[index - lag] if lag and index >= lag else 0
            tags = 0 if index < size else BACKUP_ONLY * 0x11
            for shift in b"\x06\x04\x02\x00":
                stream[at] = (
                    tags
                    | _SPREAD[data >> shift & 3] * DATA_BIT
                    | _SPREAD[backup >> shift & 3] * BACKUP_BIT
                )
                at += 1
            if index and index % self.pixel_bytes == 0:
                stream[at - 4] |= self.wait
        return stream
