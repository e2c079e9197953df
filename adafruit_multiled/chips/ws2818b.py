# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine
from ._worldsemi import WORLDSEMI


class WS2818B(BackupLine):
    """The WS2818 in its B edition."""

    order = "RGB"
    timing = Timing(reset_us=280, **WORLDSEMI)
    _facts = ("12 or 24 V", "transcription", "assumed")
