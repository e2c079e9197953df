# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The windows of WorldSemi's sheets from 2020 on."""

WORLDSEMI: dict = {
    "t0h": (220, 380),
    "t0l": (580, 1000),
    "t1h": (580, 1000),
    "t1l": (580, 1000),
    "bit": (1250, None),
}
