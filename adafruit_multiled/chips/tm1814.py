# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..framing import Framing
from ..settings import number
from ..strip import MultiLED
from ..timing import Timing
from ._titan import TM_IDLE_HIGH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class TM1814(MultiLED):
    """An RGBW driver chip whose line rests high, so it needs PIO or SPI.

    After about half a second without a frame it starts a demo of its own: keep calling ``show()``.

    :param float drive_current: mA per channel, 6.5 to 38, rounded down to a step of 0.5.
    :Supply: 6-24 V through a resistor
    :Timing from: transcription, partly assumed
    :Current from: transcription; idle assumed
    """

    order = "WRGB"
    timing = Timing(**TM_IDLE_HIGH)
    channel_current = 6.5

    def __init__(self, pin: "Any", n: int, *, drive_current: float = 6.5, **options: "Any") -> None:
        milliamps = number("drive_current", drive_current, "6.5 (mA)")
        if not 6.5 <= milliamps <= 38:
            raise ValueError(f"drive_current must be from 6.5 to 38 mA, not {drive_current}.")
        code = int((milliamps - 6.5) * 2)
        self.channel_current = 6.5 + code / 2
        self._framing = Framing(header=bytes([code] * 4 + [code ^ 0xFF] * 4))
        super().__init__(pin, n, **options)
