# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._gain import Gain
from ._narrow import NARROW


class SM16804(Gain):
    """An RGBW driver chip with a gain. The current is the PB part's; the EB stops at 19 mA."""

    order = "RGBW"
    timing = Timing(**NARROW)
    channel_current = 60
    _facts = ("not given", "transcription", "top of range, from NeoPixelBus; idle assumed")
