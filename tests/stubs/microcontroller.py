# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
from board import Pin  # noqa: F401

delays = []
recording = True


class cpu:
    frequency = 125_000_000


def delay_us(microseconds):
    if recording:
        delays.append(microseconds)
