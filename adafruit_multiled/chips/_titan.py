# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The windows of Titan Micro's 800 kHz parts. The bit is a nominal 1250 ns, within 150."""

_BIT = {"t0l": (0, None), "t1l": (0, None), "bit": (1100, 1400)}
TM18XX: dict = dict(_BIT, t0h=(350, 390), t1h=(700, 1000))
TM_IDLE_HIGH: dict = dict(_BIT, t0h=(310, 410), t1h=(650, 1000), reset_us=200, idle_high=True)
# These sheets give the bit a window.
TM_IDLE_LOW: dict = dict(TM_IDLE_HIGH, bit=(1250, 2500), idle_high=False)
