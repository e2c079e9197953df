# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Find out what an unknown strip is. Wire it to the pin, run this, and answer in the console.

On a Pi, run this instead: multiled identify D12
"""

import board

from adafruit_multiled.identify import identify  # private: it goes with this example

identify(board.D12, "D12")
