# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._titan import TM18XX


class TM1804(MultiLED):
    """A driver chip at 800 kHz. Its windows are the overlap of V1.9 and V2.3."""

    order = "RGB"
    timing = Timing(reset_us=40, **TM18XX)
    _facts = ("not given", "transcription, partly assumed", "assumed")
