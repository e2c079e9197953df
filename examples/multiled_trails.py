# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Three dots with fading trails."""

import time

import board
from rainbowio import colorwheel

from adafruit_multiled import WS2812B, Canvas

canvas = Canvas(WS2812B(board.D12, 30, max_current=400, background=True))
step = 0

while True:
    canvas.fade(0.35)
    for dot in range(3):
        canvas[(step + 10 * dot) % 30] = colorwheel(85 * dot)
    canvas.show()
    step += 1
    time.sleep(0.04)
