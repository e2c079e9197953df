# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A chip of your own: its order and its datasheet's windows are all that the library needs."""

import board

from adafruit_multiled import MultiLED, Timing


class MyChip(MultiLED):
    order = "BRG"
    timing = Timing(t0h=(200, 400), t0l=(800, None), t1h=(700, 1000), t1l=(250, None), reset_us=150)
    channel_current = 12  # mA, if the sheet says


pixels = MyChip(board.D12, 8, brightness=0.2)
print(pixels.output)
pixels.fill((255, 40, 0))
