# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Where a user's own file in ``chips``, copied from an earlier release, looks for Timing."""

from .chips import Timing as Timing
