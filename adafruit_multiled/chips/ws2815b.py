# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..timing import Timing
from ._backup import BackupLine


class WS2815B(BackupLine):
    """The WS2815 from 2023 on. Its colours are in series too.

    :Supply: 12 V
    :Timing from: transcription
    :Current from: assumed
    """

    order = "GRB"
    timing = Timing(
        t0h=(220, 380),
        t0l=(900, 5000),
        t1h=(580, 840),
        t1l=(600, 5000),
        reset_us=280,
        bit=(1250, None),
    )
    _in_series = True
