# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Argument: a feature. Prints the time for show(), and the heap's growth in 10,000 frames."""

import sys

import board
from probe import heap, microseconds, paint

import adafruit_multiled


def make_strip(feature: str) -> "object":
    pixels = adafruit_multiled.SK6812RGBW(board.D12, 100, brightness=0.5, auto_write=False)
    settings = {"gamma": 2.2, "extract_white": True, "dither": True}
    wanted = {name: value for name, value in settings.items() if feature in (name, "everything")}
    if wanted:
        pixels.correction = adafruit_multiled.Correction(**wanted)
    if feature in ("max_current", "everything"):
        pixels.max_current = 300
    return pixels


def main() -> None:
    pixels = make_strip(sys.argv[1])
    paint(pixels)
    pixels.show()
    microseconds(pixels.show, 10)
    settled = heap()
    time_taken = microseconds(pixels.show, 10_000)
    print(time_taken, max(heap() - settled, 0))


main()
