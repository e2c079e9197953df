# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
from board import Pin  # noqa: F401

delays = []
recording = True


class cpu:
    frequency = 125_000_000


class clock:
    """Microseconds. Only waits and the stubs' wires move it on."""

    now = 0


def delay_us(microseconds):
    clock.now += microseconds
    if recording:
        delays.append(microseconds)
