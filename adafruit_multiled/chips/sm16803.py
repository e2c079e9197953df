# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._gain import Gain
from ._narrow import NARROW


class SM16803(Gain):
    """An RGB driver chip with a gain."""

    order = "RGB"
    timing = Timing(**NARROW)
    channel_current = 60
    _facts = ("not given", "transcription", "top of range, from NeoPixelBus; idle assumed")
