# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Plays tree.fseq from the board's drive, over and over. multiled cut writes such a file."""

import board

from adafruit_multiled import WS2812B, Player

pixels = WS2812B(board.D12, 300, max_current=1500, background=True)
player = Player(pixels, "tree.fseq", loop=True)

while True:
    player.poll()
