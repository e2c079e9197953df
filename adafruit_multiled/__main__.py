# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``python -m adafruit_multiled``, the same as the ``multiled`` command."""

import sys

from .tools.cli import main

if __name__ == "__main__":
    sys.exit(main())
