# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading what a user gives: colours, frames, and the names of chips."""
