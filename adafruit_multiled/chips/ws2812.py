# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing


class WS2812(MultiLED):
    """The first, six-pin WS2812.

    :Supply: 5 V
    :Timing from: datasheet
    :Current from: datasheet; idle assumed
    """

    order = "GRB"
    timing = Timing(t0h=(200, 500), t0l=(650, 950), t1h=(550, 850), t1l=(450, 750), reset_us=50)
    channel_current = 20
