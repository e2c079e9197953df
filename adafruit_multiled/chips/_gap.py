# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips whose sheet lists a wait between pixels."""

from ._backup import BackupLine

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class PixelGap(BackupLine):
    def __init__(self, pin: "Any", n: int, *, pixel_gap: bool = False, **options: "Any") -> None:
        if pixel_gap:
            self._gap_us = 12
        super().__init__(pin, n, **options)
