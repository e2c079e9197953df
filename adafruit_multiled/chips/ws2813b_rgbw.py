# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine


class WS2813B_RGBW(BackupLine):
    """A 5 V RGBW LED with a backup line."""

    order = "GRBW"
    timing = Timing(t0h=(220, 380), t0l=(580, 1000), t1h=(580, 1000), t1l=(580, 1000), reset_us=280)
    channel_current = 15
    idle_current = 0.7
    _facts = ("5 V", "transcription", "transcription")
