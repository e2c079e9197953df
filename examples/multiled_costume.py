# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A costume: two wings on one strip, a tail and a crown, all on one battery."""

import time

import board
from rainbowio import colorwheel

from adafruit_multiled import SK6812RGBW, WS2812B, Join, Section, Supply

battery = Supply(1500)  # mA, for all strips together
wings = WS2812B(board.D5, 60, max_current=battery, background=True)
tail = WS2812B(board.D6, 20, max_current=battery, background=True)
crown = SK6812RGBW(board.D9, 12, max_current=battery, background=True)

# The strip runs from one wing's tip to the other's. Both sections count from the spine.
left = Section(wings, 0, 30, reverse=True)
right = Section(wings, 30, 60)
costume = Join(wings, tail, crown)
costume.auto_write = False

while True:
    for shift in range(0, 256, 4):
        left[:] = right[:] = [colorwheel((4 * at - shift) % 256) for at in range(30)]
        tail.fill(colorwheel(shift))
        crown.fill((0, 0, 0, 255))
        costume.show()
        time.sleep(0.03)
