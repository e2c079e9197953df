# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which Python this is. The installer answers that in each file, so a board need not load this."""

import sys

ON_CPYTHON = sys.implementation.name == "cpython"
