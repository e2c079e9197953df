# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Fire on a 16x16 matrix: sparks at the bottom rise, spread and cool."""

import random
import time

import board

from adafruit_multiled import WS2812B, Canvas, Matrix, Palette

canvas = Canvas(Matrix(WS2812B(board.D12, 256, max_current=2000, background=True), 16, 16))
heat = Palette([0x000000, 0xFF0000, 0xFFFF00, 0xFFFFFF])

while True:
    canvas.shift(0, -1)
    canvas.blur(0.3)
    canvas.blend(0x040000, 0.25)  # cooling: towards a dark red
    for x in range(16):
        canvas[x, 15] = heat[random.randrange(200)]
    canvas.show()
    time.sleep(0.04)
