# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Adding up a frame's levels, a whole frame at a time."""


def column_total(levels: bytearray, first: int, stride: int) -> int:
    return sum(levels[first::stride])


def brightest_total(levels: bytearray) -> int:
    return sum(map(max, levels[0::3], levels[1::3], levels[2::3]))
