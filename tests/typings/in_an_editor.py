# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Correct programs that pyright, and so VS Code, must take, with every type known."""

# pyright: reportUnknownMemberType=error
import board

from adafruit_multiled import (
    WS2812B,
    WS2815,
    Canvas,
    Correction,
    Join,
    Matrix,
    Player,
    Section,
    Supply,
)

strip = WS2812B(board.D12, 64, correction=Correction(gamma=2), max_current=Supply(500))
sign = Matrix(Join(Section(strip, 0, 32), WS2815(board.D5, 32, brightness=0.5)), 8, 8)
for pixels in (strip, sign, Canvas(sign)):
    pixels.fill((1, 2, 3))
    pixels[0] = 0xFF0000
    pixels.brightness = 0.5
    pixels.show()
    Player(Canvas(Join(pixels)), "show.fseq")
print(strip.output.verdict, strip.bpp)
