# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Several strips in one write: a Chain on one wire, and Lanes on many."""
