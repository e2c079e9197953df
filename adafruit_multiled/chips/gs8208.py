# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine


class GS8208(BackupLine):
    """A 12 V chip with a backup line and a gamma of its own.

    Without data it plays patterns, except in its B version.
    """

    order = "RGB"
    timing = Timing(t0h=(162, 462), t0l=(787, 1087), t1h=(787, 1087), t1l=(162, 462), reset_us=300)
    _facts = ("9-15 V", "transcription, partly assumed", "assumed")
