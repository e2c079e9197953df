# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""CPython's PixelBuf as the light's steps read it. Each read is a copy."""

from __future__ import annotations

from typing import Any

from .buffer import Buffer
from .turns import Action


class Source:
    def __init__(self, pixels: Buffer, show: Action) -> None:
        self._pixels = pixels
        self.look = pixels._dimmed
        self.in_turn = pixels._turns.take

    def auto_write(self) -> bool:
        return bool(self._pixels.auto_write)

    def caught(self, dimmed: bytearray) -> bool:
        return False

    def rendered(self, tone: Any, dimmed: bytearray, commit: bool) -> Any:
        return tone.render(self._pixels._undimmed(), self._pixels.brightness, commit)
