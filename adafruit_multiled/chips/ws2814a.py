# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._worldsemi import WORLDSEMI


class WS2814A(MultiLED):
    """The RGBW driver chip that takes white first. The reset is that of V2.1.

    :Supply: 12 or 24 V
    :Timing from: transcription
    :Current from: assumed
    """

    order = "WRGB"
    timing = Timing(reset_us=350, **WORLDSEMI)
