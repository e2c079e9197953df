# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips with a second data input."""

from ..strip import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class BackupLine(MultiLED):
    _gap_us = 0

    def __init__(self, pin: "Any", n: int, *, backup_pin: "Any" = None, **options: "Any") -> None:
        if backup_pin is not None or self._gap_us:
            from ..outputs.extras import Extras

            self._extras = Extras(len(self.order) * self._channel_bytes, backup_pin, self._gap_us)
        super().__init__(pin, n, **options)
