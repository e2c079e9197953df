# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._narrow import NARROW


class SM16703(MultiLED):
    """A driver chip. Its windows are the overlap of the 2014 and V1.3 sheets."""

    order = "RGB"
    timing = Timing(bit=(1200, None), **NARROW)
    _facts = ("not given", "transcription", "assumed")
