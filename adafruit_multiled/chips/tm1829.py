# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..framing import Framing
from ..strip import MultiLED
from ..timing import Timing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class TM1829(MultiLED):
    """An RGB driver chip whose line rests high, so it needs PIO or SPI.

    A pixel's first byte stops at 254. The current is the top of the chip's range.

    :Supply: 6-24 V
    :Timing from: transcription
    :Current from: transcription; idle assumed
    """

    order = "RGB"
    timing = Timing(
        t0h=(150, 450),
        t0l=(0, None),
        t1h=(600, 1000),
        t1l=(0, None),
        reset_us=500,
        bit=(1200, None),
        idle_high=True,
    )
    channel_current = 41

    def __init__(self, pin: "Any", n: int, **options: "Any") -> None:
        self._framing = _NoCommands()
        super().__init__(pin, n, **options)


class _NoCommands(Framing):
    """The chip takes a pixel that starts with 0xFF for a command to change its current."""

    def apply(self, pixels: bytearray) -> bytearray:
        frame = super().apply(pixels)
        for at in range(0, len(frame), 3):
            if frame[at] == 0xFF:
                frame[at] = 0xFE
        return frame
