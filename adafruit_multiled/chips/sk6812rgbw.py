# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._sk6812 import SK6812_EDITIONS


class SK6812RGBW(MultiLED):
    """The most common LED with white. It sends GRBW, as the 2019 and 2025 sheets say.

    If red and green are swapped, use `RGBWPixels`.
    """

    order = "GRBW"
    timing = Timing(**SK6812_EDITIONS)
    _facts = ("3.5-5.5 V", "datasheet and transcription", "assumed")
