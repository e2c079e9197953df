# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._slow import SLOW


class APA106(MultiLED):
    """A through-hole LED with a slow bit.

    :Supply: not given
    :Timing from: transcription
    :Current from: assumed
    """

    order = "RGB"
    timing = Timing(**SLOW)
