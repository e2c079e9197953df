# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from .dualinputrgbpixels import DualInputRGBPixels


class SK6822(DualInputRGBPixels):
    """An LED with two data inputs and a slow bit."""

    channel_current = 20
    _facts = ("not given", "transcription", "assumed")
