# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._ucs import UCS


class UCS1909B(MultiLED):
    """A driver chip for three pixels, with the UCS1904's timing."""

    order = "RGB"
    timing = Timing(reset_us=24, **UCS)
    _facts = ("not given", "transcription, partly assumed", "assumed")
