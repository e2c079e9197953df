# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._narrow import NARROW


class SM16703(MultiLED):
    """A driver chip. Its windows are the overlap of the 2014 and V1.3 sheets.

    :Supply: not given
    :Timing from: transcription
    :Current from: assumed
    """

    order = "RGB"
    timing = Timing(bit=(1200, None), **NARROW)
