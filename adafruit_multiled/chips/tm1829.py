# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class TM1829(MultiLED):
    """An RGB driver chip whose line rests high, so it needs PIO or SPI.

    A pixel's first byte stops at 254. The current is the top of the chip's range.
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
    _facts = ("6-24 V", "transcription", "transcription; idle assumed")
    _options = {"reserves_ff": True}  # it starts a command that changes the current
