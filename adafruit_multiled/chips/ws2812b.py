# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class WS2812B(MultiLED):
    """The most common LED. Its windows are the overlap of the three sheets before V5."""

    order = "GRB"
    timing = Timing(t0h=(250, 380), t0l=(750, 1000), t1h=(750, 950), t1l=(300, 420), reset_us=300)
    _facts = ("3.5-5.3 V", "datasheet and transcription", "assumed")
