# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Arguments: a module and a class. Prints the heap for 100 pixels, and what show() allocates."""

import sys

import board
from probe import allocated_by, heap

before = heap()
chip = getattr(__import__(sys.argv[1]), sys.argv[2])
pixels = chip(board.D12, 100, brightness=0.5, auto_write=False)
used = heap() - before
print(used, allocated_by(pixels.show))
