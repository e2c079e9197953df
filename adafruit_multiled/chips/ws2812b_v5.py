# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._worldsemi import WORLDSEMI


class WS2812B_V5(MultiLED):
    """The WS2812B, editions V5 to V7.

    :Supply: 3.5-5.3 V
    :Timing from: transcription
    :Current from: assumed
    """

    order = "GRB"
    timing = Timing(reset_us=280, **WORLDSEMI)
