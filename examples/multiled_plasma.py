# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Plasma on a 16x16 matrix. The pattern is worked out once, and only the colours move."""

import math
import time

import board

from adafruit_multiled import WS2812B, Canvas, Matrix, Palette

canvas = Canvas(Matrix(WS2812B(board.D12, 256, max_current=2000, background=True), 16, 16))
colors = Palette([0x000040, 0xFF0060, 0xFFA000, 0x00C0A0], wrap=True)
values = bytearray(256)
for y in range(16):
    for x in range(16):
        values[16 * y + x] = int(127 + 63 * math.sin(x / 3) + 63 * math.sin((x + 2 * y) / 5))

while True:
    for offset in range(0, 256, 16):
        canvas.paint(values, colors, offset)
        canvas.show()
        time.sleep(0.08)
