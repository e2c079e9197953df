# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Drawing on a 16 x 8 matrix with adafruit_pixel_framebuf. Preview it with --width 16."""

import time

import board
from adafruit_pixel_framebuf import PixelFramebuffer

from adafruit_multiled import WS2812B

WIDTH, HEIGHT = 16, 8

pixels = WS2812B(board.D12, WIDTH * HEIGHT, brightness=0.2, auto_write=False)
# If every second row of your matrix runs backwards, use alternating=True.
screen = PixelFramebuffer(pixels, WIDTH, HEIGHT, alternating=False)

while True:
    for x in range(1, WIDTH - 1):
        screen.fill(0)
        screen.rect(0, 0, WIDTH, HEIGHT, 0x0000FF)
        screen.line(x, 1, WIDTH - 1 - x, HEIGHT - 2, 0xFF6000)
        screen.display()
        time.sleep(0.08)
