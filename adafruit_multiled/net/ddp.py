# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""DDP: blocks of bytes at an offset, and a push that shows them."""

from .canvas import Canvas, since

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_PUSH, _QUERY, _REPLY, _STORAGE, _TIMECODE = 0x01, 0x02, 0x04, 0x08, 0x10
_DISPLAY, _STATUS, _ALL = 1, 251, 255
_CHANNELS = {1: 3, 3: 4}  # by the bits of a type that name RGB and RGBW
_FORGET_PUSH_MS = 4000  # a sender that pushes may be followed by one that doesn't

_STATUS_JSON = b'{"status":{"man":"adafruit_multiled","mod":"Receiver","ver":"1"}}'


class DDP:
    def __init__(self, canvas: Canvas, bpp: int, offset: int, answer: "Any") -> None:
        self._canvas = canvas
        self._bpp = bpp
        self._offset = offset
        self._answer = answer
        self._pushed_at: "int | None" = None

    def read(self, packet: memoryview, size: int, sender: "Any", now: int) -> bool:
        """Return whether the packet was of any use."""
        flags, target = packet[0], packet[3]
        if size < 10 or flags & 0xC0 != 0x40 or flags & (_REPLY | _STORAGE):
            return False
        if flags & _QUERY:
            if target != _STATUS:
                return False
            header = bytes((0x45, 0, 0, _STATUS, 0, 0, 0, 0, 0, len(_STATUS_JSON)))
            return bool(self._answer(header + _STATUS_JSON, sender))
        start = 14 if flags & _TIMECODE else 10
        if target not in (_DISPLAY, _ALL) or size < start:
            return False
        canvas, painted = self._canvas, False
        length = min(packet[8] << 8 | packet[9], size - start)
        # No strip lies further out, and a small board can't count that far.
        if length and packet[4] < 0x40:
            at = (packet[4] << 24 | packet[5] << 16 | packet[6] << 8 | packet[7]) - self._offset
            channels = _CHANNELS.get(packet[2] >> 3 & 7, self._bpp)
            painted = -length < at < canvas.n * channels
            if painted:
                canvas.set_channels(channels)
                canvas.paint(at, packet, start, length, now)
        if flags & _PUSH:
            self._pushed_at = now
            painted = painted or canvas.changed
        if flags & _PUSH or self._pushed_at is None:
            canvas.end_frame()
        return painted

    def idle(self, now: int) -> None:
        if self._pushed_at is not None and since(now, self._pushed_at) > _FORGET_PUSH_MS:
            self._pushed_at = None
