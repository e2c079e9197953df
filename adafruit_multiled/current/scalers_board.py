# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dimming the frames that the firmware's PixelBuf can't take as they are."""

from __future__ import annotations

from struct import pack_into

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Scaler


class _Narrow:
    def __init__(self, size: int) -> None:
        self._format = f"{size}s"
        self._kept = bytearray(size)
        self._frame = bytearray(size)

    def keep(self, levels: bytearray) -> bytearray:
        pack_into(self._format, self._kept, 0, levels)
        return self._kept

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        frame, scale = self._frame, factor >> 6
        for at in range(len(frame)):
            frame[at] = kept[at] * scale >> 8
        return frame


class _Wide(_Narrow):
    def dim(self, kept: bytearray, factor: int) -> bytearray:
        frame = self._frame
        for at in range(0, len(frame), 2):
            level = (kept[at] << 8 | kept[at + 1]) * factor >> 14
            frame[at] = level >> 8
            frame[at + 1] = level & 0xFF
        return frame


class _Padded(_Narrow):
    def __init__(self, size: int, dimmer: type) -> None:
        super().__init__(size)
        self._kept += bytes(-size % 3)
        self._dimmer = dimmer(len(self._kept) // 3, byteorder="RGB")
        self._dimmer._all = self._dimmer[:]

    def keep(self, levels: bytearray) -> bytearray:
        pack_into(self._format, self._kept, 0, levels)
        self._dimmer.keep(self._kept)
        return self._kept

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        pack_into(self._format, self._frame, 0, self._dimmer.dim(kept, factor))
        return self._frame


def other_scaler(size: int, wide: bool, dimmer: type) -> Scaler:
    if wide:
        return _Wide(size)
    return _Narrow(size) if hasattr(dimmer, "parse_byteorder") else _Padded(size, dimmer)
