# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips with a second data input."""

from __future__ import annotations

from . import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class BackupLine(MultiLED):
    def __init__(
        self,
        pin: c.Target,
        n: int,
        *,
        backup_pin: c.Pin | None = None,
        **options: c.Unpack[c.Options],
    ) -> None:
        if backup_pin is not None:
            self._options = self._options.copy()
            self._options["backup_pin"] = backup_pin
        super().__init__(pin, n, **options)
