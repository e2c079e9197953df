# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled check --capture``: a logic analyser's recording against a chip's datasheet."""
