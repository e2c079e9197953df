# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What only CPython has, and no one feature owns. A board never needs it."""
