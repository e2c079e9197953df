# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What the tests share. Nothing here imports the library's encoders or solvers."""
