# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Red, green, then blue. If you see another order, run the identify example."""

import time

import board

from adafruit_multiled import WS2812B

pixels = WS2812B(board.D12, 8, brightness=0.2)

while True:
    for color in ((255, 0, 0), (0, 255, 0), (0, 0, 255)):
        pixels.fill(color)
        time.sleep(1)
