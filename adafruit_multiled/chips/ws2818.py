# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine


class WS2818(BackupLine):
    """A driver chip with a backup line, in its first edition."""

    order = "RGB"
    timing = Timing(t0h=(220, 480), t0l=(750, 2000), t1h=(750, 2000), t1l=(220, 480), reset_us=300)
    _facts = ("12 or 24 V", "transcription", "assumed")
