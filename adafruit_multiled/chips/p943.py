# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from .dualinputrgbpixels import DualInputRGBPixels


class P943(DualInputRGBPixels):
    """The chip in American Bright's 943 LED, with two data inputs and a slow bit."""

    _facts = ("4.5-7.5 V; 12 or 24 V through resistors", "datasheet", "datasheet; idle assumed")
