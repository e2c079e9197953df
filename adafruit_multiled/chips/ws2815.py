# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine


class WS2815(BackupLine):
    """A 12 V LED with a backup line, from the 2017 sheet.

    Its colours are in series, so the brightest sets the current.
    """

    order = "GRB"
    timing = Timing(t0h=(220, 380), t0l=(580, 1600), t1h=(580, 1600), t1l=(220, 420), reset_us=280)
    channel_current = 15
    idle_current = 2.1
    _facts = ("12 V", "transcription", "transcription")
    _options = {"in_series": True}
