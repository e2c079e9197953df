# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import Timing
from ._backup import BackupLine


class SK6813(BackupLine):
    """An LED with a backup line. Only part of its windows is known; the real ones are wider.

    HV parts from 2023 on need ``pixel_order="RGB"``.
    """

    order = "GRB"
    timing = Timing(t0h=(250, 400), t0l=(800, 1000), t1h=(650, 950), t1l=(300, 600), reset_us=200)
    _facts = ("not given", "transcription", "assumed")
