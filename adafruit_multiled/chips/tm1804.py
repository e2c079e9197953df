# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._titan import TM18XX


class TM1804(MultiLED):
    """A driver chip at 800 kHz. Its windows are the overlap of V1.9 and V2.3.

    :Supply: not given
    :Timing from: transcription, partly assumed
    :Current from: assumed
    """

    order = "RGB"
    timing = Timing(reset_us=40, **TM18XX)
