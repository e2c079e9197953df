# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..spec import Timing
from ..strip import MultiLED
from ._narrow import NARROW


class TX1818(MultiLED):
    """A 12 V RGB LED."""

    order = "RGB"
    timing = Timing(**dict(NARROW, reset_us=80))
    _facts = ("12 V", "transcription", "assumed")
