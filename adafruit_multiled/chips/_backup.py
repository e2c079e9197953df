# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips with a second data input."""

from ..spec import Spec
from ..strip import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class BackupLine(MultiLED):
    def __init__(
        self,
        pin: "Any",
        n: int,
        *,
        backup_pin: "Any" = None,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "Any" = None,
        bpp: "int | None" = None,
        strict: bool = False,
        max_current: "Any" = None,
        correction: "Any" = None,
        background: bool = False,
    ) -> None:
        self._backup_pin = backup_pin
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

    def _describe(self, spec: Spec) -> None:
        spec.backup_pin = self._backup_pin
