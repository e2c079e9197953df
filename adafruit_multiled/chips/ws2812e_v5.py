# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class WS2812E_V5(MultiLED):
    """The economy WS2812, edition V5."""

    order = "GRB"
    timing = Timing(t0h=(220, 380), t0l=(580, 1000), t1h=(580, 1000), t1l=(580, 1000), reset_us=280)
    channel_current = 12.5
    idle_current = 0.6
    _facts = ("not given", "transcription", "transcription")
