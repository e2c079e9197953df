# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._sk6812 import SK6812_EDITIONS


class SK6812RGBW(MultiLED):
    """The most common LED with white. It sends GRBW, as the 2019 and 2025 sheets say.

    If red and green are swapped, use `RGBWPixels`.

    :Supply: 3.5-5.5 V
    :Timing from: datasheet and transcription
    :Current from: assumed
    """

    order = "GRBW"
    timing = Timing(**SK6812_EDITIONS)
