# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._worldsemi import WORLDSEMI


class WS2814A(MultiLED):
    """The RGBW driver chip that takes white first. The reset is that of V2.1."""

    order = "WRGB"
    timing = Timing(reset_us=350, **WORLDSEMI)
    channel_current = 15.5
    _facts = ("12 or 24 V", "transcription", "transcription; idle assumed")
