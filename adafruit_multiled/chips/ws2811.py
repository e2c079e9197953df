# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing


class WS2811(MultiLED):
    """A driver chip at 800 kHz. Its windows are the overlap of the 2011 and later sheets.

    :Supply: 5, 12 or 24 V
    :Timing from: datasheet and transcription, partly assumed
    :Current from: datasheet; idle assumed
    """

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
