# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A scrolling sign on a 32x8 panel that is wired in columns."""

import time

import board

from adafruit_multiled import WS2812B, Canvas, Matrix, hsv

pixels = WS2812B(board.D12, 256, brightness=0.2, max_current=1000, background=True)
sign = Canvas(Matrix(pixels, 32, 8, vertical=True))

x = sign.width
while True:
    sign.fill(0)
    width = sign.text("Open today, 9 to 5!", x, 0, hsv(2 * x))
    sign.show()
    x = x - 1 if x > -width else sign.width
    time.sleep(0.04)
