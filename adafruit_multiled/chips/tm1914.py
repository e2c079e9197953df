# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine
from ._titan import TM_IDLE_HIGH


class TM1914(BackupLine):
    """An RGB driver chip whose line rests high, so it needs PIO or SPI.

    Its header tells it to switch between its two inputs by itself.
    """

    order = "RGB"
    timing = Timing(**TM_IDLE_HIGH)
    channel_current = 18
    _facts = ("6-24 V", "transcription, partly assumed", "transcription; idle assumed")
    _options = {"header": b"\xff\xff\xff\x00\x00\x00"}
