# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class WS2812D_F8(MultiLED):
    """The 8 mm through-hole WS2812, which takes red first."""

    order = "RGB"
    timing = Timing(t0h=(250, 550), t0l=(700, 1000), t1h=(700, 1000), t1l=(250, 550), reset_us=50)
    channel_current = 12
    _facts = ("not given", "transcription", "transcription; idle assumed")
