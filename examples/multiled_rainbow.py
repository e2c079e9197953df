# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A rainbow that travels along the strip."""

import time

import board
from rainbowio import colorwheel

from adafruit_multiled import WS2812B

pixels = WS2812B(board.D12, 30, brightness=0.4, auto_write=False)

while True:
    for shift in range(0, 256, 4):
        for index in range(pixels.n):
            pixels[index] = colorwheel((index * 256 // pixels.n + shift) % 256)
        pixels.show()
        time.sleep(0.04)
