# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine


class WS2816(BackupLine):
    """The WS2816B and C: 16 bits a channel on the wire. Colours stay 8-bit."""

    order = "GRB"
    timing = Timing(
        t0h=(200, 320),
        t0l=(800, 1200),
        t1h=(520, 800),
        t1l=(480, 1000),
        reset_us=280,
        bit=(1250, None),
    )
    _facts = ("not given", "transcription", "assumed")
    _options = {"channel_bytes": 2}
