# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
from microcontroller import clock


def ticks_ms():
    return int(clock.now) // 1000 % 2**29
