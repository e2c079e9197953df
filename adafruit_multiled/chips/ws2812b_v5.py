# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._worldsemi import WORLDSEMI


class WS2812B_V5(MultiLED):
    """The WS2812B, editions V5 to V7. The current is V7's; V5 draws 12 mA."""

    order = "GRB"
    timing = Timing(reset_us=280, **WORLDSEMI)
    channel_current = 16
    _facts = ("3.5-5.3 V", "transcription", "transcription; idle assumed")
