# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing


class UCS2904(MultiLED):
    """An RGBW driver chip, from the UCS2904B sheet.

    :Supply: not given
    :Timing from: transcription, partly assumed
    :Current from: assumed
    """

    order = "RGBW"
    timing = Timing(
        t0h=(250, 550),
        t0l=(900, None),
        t1h=(700, 1000),
        t1l=(450, None),
        reset_us=24,
        bit=(1300, None),
    )
