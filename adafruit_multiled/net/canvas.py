# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The frame that packets are building, and the newest whole one."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_QUIET_MS = 50


def since(now: int, then: int) -> int:
    """Milliseconds, also on a board's clock, which wraps at 2**29."""
    return (now - then) & 0x1FFFFFFF


class Canvas:
    """What a packet leaves out stays as it was, since senders skip what has not changed."""

    def __init__(self, n: int, channels: int, most_channels: int) -> None:
        self.n = n
        self._building = memoryview(bytearray(n * most_channels))
        self._whole = memoryview(bytearray(n * most_channels))
        self.channels = self._whole_channels = channels
        self.size = n * channels
        self.changed = False  # since the last frame ended
        self.ready = False
        self.heard_at: "int | None" = None

    def set_channels(self, channels: int) -> None:
        if channels != self.channels:
            self.clear()
            self.channels, self.size = channels, self.n * channels

    def clear(self) -> None:
        self._building[:] = bytes(len(self._building))
        self.changed = False

    def overlaps(self, at: int, length: int) -> bool:
        return length > 0 and -length < at < self.size

    def paint(self, at: int, packet: memoryview, start: int, length: int, now: int) -> None:
        """Copy the part of `length` bytes from `start` that lies on the strip. It must overlap."""
        end = min(at + length, self.size)
        if at < 0:
            start, at = start - at, 0
        self._building[at:end] = packet[start : start + end - at]
        self.changed = True
        self.heard_at = now

    def end_frame(self) -> None:
        if self.changed:
            self._whole[:] = self._building
            self._whole_channels = self.channels
            self.changed, self.ready = False, True

    def is_quiet(self, now: int) -> bool:
        return self.heard_at is not None and since(now, self.heard_at) >= _QUIET_MS

    def take(self) -> "tuple[Any, int]":
        self.ready = False
        return self._whole[: self.n * self._whole_channels], self._whole_channels
