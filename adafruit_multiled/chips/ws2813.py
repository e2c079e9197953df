# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine
from ._worldsemi import WORLDSEMI


class WS2813(BackupLine):
    """A 5 V LED with a backup line. No waveform fits all its sheets, so this is the newest.

    The current is that of the A and B parts; C and D draw 5 mA.
    """

    order = "GRB"
    timing = Timing(reset_us=280, **WORLDSEMI)
    channel_current = 18
    _facts = ("3.5-5.3 V", "transcription", "datasheet; idle assumed")
