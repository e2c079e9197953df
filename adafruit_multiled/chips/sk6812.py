# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._sk6812 import SK6812_EDITIONS


class SK6812(MultiLED):
    """The SK6812 without white. Its windows are the overlap of three sheets.

    :Supply: 3.5-5.5 V
    :Timing from: datasheet and transcription
    :Current from: assumed
    """

    order = "GRB"
    timing = Timing(**SK6812_EDITIONS)
