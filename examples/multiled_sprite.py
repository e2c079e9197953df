# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A heart that bounces over moving colours, on a 16x16 panel."""

import time

import board

from adafruit_multiled import WS2812B, Canvas, Matrix, Palette

pixels = WS2812B(board.D12, 256, brightness=0.2, max_current=1500, background=True)
canvas = Canvas(Matrix(pixels, 16, 16))
sea = Palette([0x000010, 0x001040, 0x003020], wrap=True)
waves = bytes([12 * (x + y) % 256 for y in range(16) for x in range(16)])

heart = canvas.layer(7, 6)
for y, row in enumerate((".##.##.", "#######", "#######", ".#####.", "..###..", "...#...")):
    for x, mark in enumerate(row):
        heart[x, y] = 0xFF0010 if mark == "#" else 0

step = 0
while True:
    canvas.paint(waves, sea, 6 * step)
    canvas.draw(heart, abs(step % 18 - 9), abs(step % 20 - 10), transparent=0)
    canvas.show()
    step += 1
    time.sleep(0.08)
