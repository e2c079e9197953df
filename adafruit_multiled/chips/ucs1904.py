# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._ucs import UCS


class UCS1904(MultiLED):
    """A driver chip. No source gives its order, so RGB is assumed, as on the UCS1903."""

    order = "RGB"
    timing = Timing(reset_us=24, **UCS)
    _facts = ("not given", "transcription, partly assumed", "assumed")
