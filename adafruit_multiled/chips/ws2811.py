# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class WS2811(MultiLED):
    """A driver chip at 800 kHz. Its windows are the overlap of the 2011 and later sheets."""

    order = "RGB"
    timing = Timing(
        t0h=(220, 380),
        t0l=(850, 1000),
        t1h=(580, 750),
        t1l=(580, 800),
        reset_us=350,
        bit=(1250, None),
    )
    channel_current = 18.5
    _facts = (
        "5, 12 or 24 V",
        "datasheet and transcription, partly assumed",
        "datasheet; idle assumed",
    )
