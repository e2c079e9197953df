# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Playing Pillow images on a 16 x 16 matrix, on a Pi. Preview it with --width 16.

Put an animation.gif beside this file. Without one, it plays a colour wheel.
"""

import os
import time

import board
from PIL import Image, ImageSequence

from adafruit_multiled import WS2812B, Correction

SIZE = (16, 16)
FILE = os.path.join(os.path.dirname(__file__), "animation.gif")

if os.path.exists(FILE):
    with Image.open(FILE) as animation:
        frames = [frame.convert("RGBA").resize(SIZE) for frame in ImageSequence.Iterator(animation)]
else:
    ramp = Image.linear_gradient("L")
    wheel = Image.merge("RGB", [ramp, ramp.rotate(90), ramp.rotate(180)])
    frames = [wheel.rotate(angle).resize(SIZE) for angle in range(0, 360, 10)]

pixels = WS2812B(board.D12, SIZE[0] * SIZE[1], brightness=0.3, correction=Correction(gamma=2.2))

while True:
    for frame in frames:
        pixels.load(frame)
        time.sleep(0.05)
