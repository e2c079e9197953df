# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The solvers, PIO programs and SPI symbols: arithmetic that touches no hardware."""
