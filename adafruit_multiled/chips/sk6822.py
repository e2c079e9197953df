# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._gap import PixelGap
from ._slow import SLOW


class SK6822(PixelGap):
    """An LED with two data inputs and a slow bit."""

    order = "RGB"
    timing = Timing(**SLOW)
    _facts = ("not given", "transcription", "assumed")
