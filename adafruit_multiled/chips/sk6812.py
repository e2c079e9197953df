# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._sk6812 import SK6812_EDITIONS


class SK6812(MultiLED):
    """The SK6812 without white. Its windows are the overlap of three sheets."""

    order = "GRB"
    timing = Timing(**SK6812_EDITIONS)
    _facts = ("3.5-5.5 V", "datasheet and transcription", "assumed")
