# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._gap import PixelGap
from ._slow import SLOW


class P943(PixelGap):
    """The chip in American Bright's 943 LED, with two data inputs and a slow bit."""

    order = "RGB"
    timing = Timing(**SLOW)
    channel_current = 18
    _facts = ("4.5-7.5 V; 12 or 24 V through resistors", "datasheet", "datasheet; idle assumed")
