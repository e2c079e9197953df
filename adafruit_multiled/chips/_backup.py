# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips with a second data input."""

from . import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class BackupLine(MultiLED):
    def __init__(
        self,
        pin: "c.Target",
        n: int,
        *,
        backup_pin: "c.Pin | None" = None,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "c.Order | None" = None,
        bpp: "int | None" = None,
        strict: bool = False,
        max_current: "c.MaxCurrent" = None,
        correction: "c.Correction | None" = None,
        background: bool = False,
    ) -> None:
        if backup_pin is not None:
            self._options = self._options.copy()
            self._options["backup_pin"] = backup_pin
        super().__init__(
            pin,
            n,
            brightness=brightness,
            auto_write=auto_write,
            pixel_order=pixel_order,
            bpp=bpp,
            strict=strict,
            max_current=max_current,
            correction=correction,
            background=background,
        )
