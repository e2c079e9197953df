# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The windows of the UCS1904 and UCS8903. The first pulses are nominal, within 150 ns."""

UCS: dict = {
    "t0h": (250, 550),
    "t0l": (850, 8000),
    "t1h": (700, 1000),
    "t1l": (400, 8000),
}
