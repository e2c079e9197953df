# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled preview``: an unchanged program for a board or a Pi, run against virtual strips."""
