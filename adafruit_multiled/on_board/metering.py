# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Adding up a frame's levels, without allocating."""


def column_total(levels: bytearray, first: int, stride: int) -> int:
    total, end = 0, len(levels)
    while first < end:  # a range with this step would be an object
        total += levels[first]
        first += stride
    return total


def brightest_total(levels: bytearray) -> int:
    total = 0
    for at in range(0, len(levels), 3):
        total += max(levels[at], levels[at + 1], levels[at + 2])
    return total
