# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The base of the chips whose sheet lists a wait between pixels."""

from ..spec import Spec
from ._backup import BackupLine

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PixelGap(BackupLine):
    def __init__(
        self,
        pin: "Any",
        n: int,
        *,
        pixel_gap: bool = False,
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
        self._gap_us = 12 if pixel_gap else 0
        super().__init__(
            pin,
            n,
            backup_pin=backup_pin,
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
        super()._describe(spec)
        spec.gap_us = self._gap_us
