# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Arguments: how many names to intern first, a module, a class and a route.

Prints the heap for 100 pixels, and what show() allocates.
"""

import sys

import adafruit_pixelbuf  # noqa: F401
import board
import busio
from probe import allocated_by, heap


def main(names: str, module: str, chip: str, route: str) -> None:
    for number in range(int(names)):
        compile(f"name_{number}", "", "eval")
    target = busio.SPI() if route == "SPI" else board.D12
    before = heap()
    pixels = getattr(__import__(module), chip)(target, 100, brightness=0.5, auto_write=False)
    used = heap() - before
    print(used, allocated_by(pixels.show))


main(*sys.argv[1:])
