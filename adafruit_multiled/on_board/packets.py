# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A receiver's clock and limits on a board."""

try:
    from supervisor import ticks_ms as ticks_ms
except ImportError:  # MicroPython
    from time import ticks_ms as ticks_ms  # type: ignore[attr-defined]

PACKETS_A_POLL = 64  # a board queues six at most, and reads them slowly
LONGEST_PACKET = 1472


def without_white(rgbw: memoryview) -> bytearray:
    rgb = bytearray(len(rgbw) // 4 * 3)
    for at in range(len(rgb)):
        rgb[at] = rgbw[at + at // 3]
    return rgb
