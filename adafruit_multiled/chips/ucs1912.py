# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class UCS1912(MultiLED):
    """A driver chip for four pixels, from the 2011 sheet."""

    order = "RGB"
    timing = Timing(t0h=(100, 400), t0l=(850, 1150), t1h=(850, 1150), t1l=(100, 400), reset_us=24)
    _facts = ("not given", "transcription", "assumed")
