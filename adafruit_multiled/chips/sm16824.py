# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._gain import Gain
from ._narrow import NARROW


class SM16824(Gain):
    """The SM16824E, a high-current RGBW driver chip with a gain."""

    order = "RGBW"
    timing = Timing(**NARROW)
    channel_current = 350
    _facts = ("not given", "transcription", "top of range, from NeoPixelBus; idle assumed")
