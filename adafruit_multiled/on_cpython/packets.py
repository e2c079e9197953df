# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A receiver's clock and limits on CPython."""

import time

PACKETS_A_POLL = 8192  # more than a socket's buffer holds
LONGEST_PACKET = 65535


def ticks_ms() -> int:
    return int(time.monotonic() * 1000)


def without_white(rgbw: memoryview) -> bytearray:
    rgb = bytearray(rgbw)
    del rgb[3::4]
    return rgb
