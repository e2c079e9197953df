# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""RGBPixels: wipe one colour after another along the strip."""

import time

import board

from adafruit_multiled import RGBPixels

pixels = RGBPixels(board.D12, 16, brightness=0.3)

while True:
    for color in (0xFF4000, 0x0040FF):
        for index in range(pixels.n):
            pixels[index] = color
            time.sleep(0.05)
