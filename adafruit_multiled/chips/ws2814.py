# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine
from ._worldsemi import WORLDSEMI


class WS2814(BackupLine):
    """The 12-pin RGBW driver chip, with two inputs."""

    order = "RGBW"
    timing = Timing(reset_us=280, **WORLDSEMI)
    _facts = ("12 or 24 V", "transcription", "assumed")
