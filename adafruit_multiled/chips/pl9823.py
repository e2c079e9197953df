# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._slow import SLOW


class PL9823(MultiLED):
    """A through-hole LED with the APA106's timing."""

    order = "RGB"
    timing = Timing(**SLOW)
    _facts = ("not given", "transcription", "assumed")
