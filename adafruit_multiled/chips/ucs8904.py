# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing


class UCS8904(MultiLED):
    """An RGBW driver chip with 16 bits a channel on the wire. Colours stay 8-bit.

    No sheet was found. The pulses are WLED's, within 150 ns, and the reset is the UCS8903's.
    """

    order = "RGBW"
    timing = Timing(t0h=(250, 550), t0l=(700, 1000), t1h=(650, 950), t1l=(300, 600), reset_us=1000)
    _facts = ("not given", "WLED, windows assumed", "assumed")
    _options = {"channel_bytes": 2}
