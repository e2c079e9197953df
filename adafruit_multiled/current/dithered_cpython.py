# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dimming a dithered frame, all at once. `dithered_board` says plainly what is computed."""

from ..cpython.arithmetic import scaled_over

_THRESHOLDS = bytes(at * 159 & 0xFF for at in range(256))


class Dithered:
    seed = 0

    def __init__(self, size: int) -> None:
        self._thresholds = _THRESHOLDS * (size // 256 + 2)

    def keep(self, levels: bytearray) -> bytearray:
        return levels

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        first = self.seed & 0xFF
        return bytearray(
            scaled_over(kept, factor >> 6, self._thresholds[first : first + len(kept)])
        )
