# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What sACN and Art-Net share: a strip spread over universes, and where a frame ends."""

from .canvas import Canvas, since

_FORGET_SYNC_MS = 4000


class Universes:
    def __init__(self, canvas: Canvas, universe: int, size: int, offset: int) -> None:
        self._canvas = canvas
        self._size = size
        self.first = universe + offset // size
        self._skipped = offset % size
        self.count = (self._skipped + canvas.size + size - 1) // size
        self._seen_in = [0] * self.count  # for each, the last frame that had it
        self._frame = 1
        self._synced_at: "int | None" = None

    def has(self, universe: int) -> bool:
        return 0 <= universe - self.first < self.count

    def put(self, universe: int, packet: memoryview, start: int, length: int, now: int) -> bool:
        canvas, index = self._canvas, universe - self.first
        at, length = index * self._size - self._skipped, min(length, self._size)
        if not canvas.overlaps(at, length):
            return False
        waits_for_sync = self._synced_at is not None
        if self._seen_in[index] == self._frame and not waits_for_sync:
            self._end_frame()
        self._seen_in[index] = self._frame
        canvas.paint(at, packet, start, length, now)
        if index == self.count - 1 and not waits_for_sync:
            self._end_frame()
        return True

    def sync(self, now: int) -> None:
        """Frames wait for a sync only once one has come: some senders' never reach us."""
        self._synced_at = now
        self._end_frame()

    def stop_waiting(self) -> None:
        self._synced_at = None

    def _end_frame(self) -> None:
        self._canvas.end_frame()
        self._frame = self._frame % 0xFFFFFFF + 1

    def idle(self, now: int) -> None:
        if self._synced_at is not None and since(now, self._synced_at) > _FORGET_SYNC_MS:
            self._synced_at = None
        if self._synced_at is None and self._canvas.changed and self._canvas.is_quiet(now):
            self._end_frame()
