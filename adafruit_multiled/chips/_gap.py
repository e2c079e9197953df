# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips whose sheet lists a wait between pixels."""

from __future__ import annotations

from . import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class PixelGap(MultiLED):
    def __init__(
        self,
        pin: c.Target,
        n: int,
        *,
        pixel_gap: bool = False,
        backup_pin: c.Pin | None = None,
        **options: c.Unpack[c.Options],
    ) -> None:
        self._options = {"gap_us": 12} if pixel_gap else {}
        if backup_pin is not None:
            self._options["backup_pin"] = backup_pin
        super().__init__(pin, n, **options)
