# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class SK6805(MultiLED):
    """A small SK6812 that draws little. Its windows are the overlap of three sheets."""

    order = "GRB"
    timing = Timing(t0h=(250, 400), t0l=(800, 1000), t1h=(700, 750), t1l=(450, 600), reset_us=200)
    channel_current = 5
    _facts = ("5 V", "transcription", "transcription, unverified; idle assumed")
