# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""RGBWPixels: each of the four LEDs in turn. If red and green are swapped, use SK6812RGBW."""

import time

import board

from adafruit_multiled import RGBWPixels

pixels = RGBWPixels(board.D12, 8, brightness=0.3)

while True:
    for color in ((255, 0, 0, 0), (0, 255, 0, 0), (0, 0, 255, 0), (0, 0, 0, 255)):
        pixels.fill(color)
        time.sleep(1)
