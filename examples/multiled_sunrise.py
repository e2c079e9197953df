# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A slow sunrise. An RP2040 keeps its dimmest steps smooth while the program sleeps."""

import time

import board

from adafruit_multiled import WS2812B, Correction

smooth = Correction(gamma=2.2, dither="background")
pixels = WS2812B(board.D12, 30, max_current=500, correction=smooth, background=True)

for level in range(10, 256):
    pixels.fill(pixels.white(1500 + 12 * level, level))
    time.sleep(2)
