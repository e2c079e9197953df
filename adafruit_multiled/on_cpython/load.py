# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``load`` on CPython."""

from .strip import PixelBuf

load = PixelBuf._load
