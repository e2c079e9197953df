# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An RGB ring, and after it on the same wire a short RGBW strip."""

import time

import board

from adafruit_multiled import SK6812RGBW, WS2812B, Chain, Join, hsv

chain = Chain(board.D12)
ring = WS2812B(chain, 16, brightness=0.2, auto_write=False)
lamp = SK6812RGBW(chain, 8, brightness=0.5, auto_write=False)
both = Join(ring, lamp)

lamp.fill(lamp.white(3000))
while True:
    for turn in range(0, 256, 8):
        ring[:] = [hsv(16 * at + turn) for at in range(16)]
        both.show()  # one frame for the two
        time.sleep(0.05)
