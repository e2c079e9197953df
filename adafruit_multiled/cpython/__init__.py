# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The twins for CPython, which a board never needs. What has no twin is in the folders."""
