# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..timing import Timing
from ._gap import PixelGap


class DualInputRGBPixels(PixelGap):
    """An RGB LED with two data inputs and a slow bit, from a sheet that matches the P943."""

    order = "RGB"
    timing = Timing(t0h=(200, 500), t0l=(1210, 1510), t1h=(1210, 1510), t1l=(200, 500), reset_us=50)
    channel_current = 18
    _facts = ("4.5-7.5 V; 12 or 24 V through resistors", "datasheet", "datasheet; idle assumed")
