# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The bytes that a chip wants around its pixels. They are never dimmed."""

from __future__ import annotations

from struct import pack_into

from .spec import Spec, spec_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Chip, Wire


class Framing:
    def __init__(self, spec: Spec, wire: Wire) -> None:
        size = spec.n * spec.pixel_bytes
        self._wire = wire
        self.wait = wire.wait
        self._frame = bytearray(spec.header + bytes(size) + spec.trailer)
        self._format = f"{size}s"
        self._start = len(spec.header)
        self._capped = range(self._start, self._start + size * spec.reserves_ff, spec.pixel_bytes)

    def write(self, levels: bytearray) -> None:
        frame = self._frame
        # Assigning to a slice would allocate.
        pack_into(self._format, frame, self._start, levels)
        for at in self._capped:
            if frame[at] == 0xFF:
                frame[at] = 0xFE
        self._wire.write(frame)


def framed(wire: Wire, strip: Chip) -> Wire:
    if hasattr(strip.pin, "output"):  # a Chain has one header for all its strips
        return wire
    spec = spec_of(strip, False)
    return Framing(spec, wire) if spec.header or spec.trailer or spec.reserves_ff else wire
