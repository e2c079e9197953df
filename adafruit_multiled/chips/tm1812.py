# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._titan import TM18XX


class TM1812(MultiLED):
    """A driver chip for four pixels. Its windows are the overlap of V1.6 and V1.8."""

    order = "RGB"
    timing = Timing(reset_us=200, **TM18XX)
    _facts = ("not given", "transcription, partly assumed", "assumed")
