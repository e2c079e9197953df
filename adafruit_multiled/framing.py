# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The bytes that a chip wants around its pixels. They are never dimmed."""

from struct import pack_into


class Framing:
    def __init__(self, header: bytes = b"", trailer: bytes = b"") -> None:
        self.header = header
        self.trailer = trailer

    def allocate(self, pixel_bytes: int) -> int:
        """Make the frame's buffer and return its size."""
        self.frame = bytearray(self.header + bytes(pixel_bytes) + self.trailer)
        self._format = f"{pixel_bytes}s"
        return len(self.frame)

    def apply(self, pixels: bytearray) -> bytearray:
        # Assigning to a slice would allocate.
        pack_into(self._format, self.frame, len(self.header), pixels)
        return self.frame
