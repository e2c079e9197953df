# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..framing import Framing
from ..timing import Timing
from ._backup import BackupLine
from ._titan import TM_IDLE_HIGH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class TM1914(BackupLine):
    """An RGB driver chip whose line rests high, so it needs PIO or SPI.

    Its header tells it to switch between its two inputs by itself.

    :Supply: 6-24 V
    :Timing from: transcription, partly assumed
    :Current from: transcription; idle assumed
    """

    order = "RGB"
    timing = Timing(**TM_IDLE_HIGH)
    channel_current = 18

    def __init__(self, pin: "Any", n: int, **options: "Any") -> None:
        self._framing = Framing(header=b"\xff\xff\xff\x00\x00\x00")
        super().__init__(pin, n, **options)
