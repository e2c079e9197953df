# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A slow, dim fade that stays smooth. Dithering needs show() as often as possible."""

import time

import board

from adafruit_multiled import SK6812RGBW, Correction

smooth = Correction(gamma=2.2, dither=True, extract_white=True)
pixels = SK6812RGBW(board.D12, 8, brightness=0.1, auto_write=False, correction=smooth)

while True:
    level = 255 - abs(int(time.monotonic() * 64 + 255) % 510 - 255)
    pixels.fill((level, level * 3 // 4, level // 2))
    pixels.show()
