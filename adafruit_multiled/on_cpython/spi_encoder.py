# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Turning a frame into SPI bytes on CPython, a column at a time."""

from __future__ import annotations

from ..waveforms import Plan
from ..waveforms.spi_symbols import encode_byte


class Encoder:
    """Each byte becomes `plan.length` bytes. One `translate` gives the same one of all of them."""

    def __init__(self, plan: Plan, idle_high: bool, pixel_bytes: int) -> None:
        self._at_rest = bytearray([0xFF if idle_high else 0]) * plan.total
        coded = b"".join(encode_byte(plan, value, idle_high) for value in range(256))
        tables = [coded[column :: plan.length] for column in range(plan.length)]
        # With gaps, the pattern repeats with every pixel, not with every byte.
        run = pixel_bytes if plan.gap else 1
        step = run * plan.length + plan.gap
        end = plan.total - plan.rest
        self._runs = [
            (
                slice(offset, None, run) if run > 1 else None,
                [
                    (slice(plan.rest + offset * plan.length + column, end, step), table)
                    for column, table in enumerate(tables)
                ],
            )
            for offset in range(run)
        ]

    def encode(self, frame: bytearray) -> bytearray:
        # Both are copied: a signal handler may send another frame in the middle of this.
        buffer, frame = self._at_rest[:], frame[:]
        for part, columns in self._runs:
            values = frame[part] if part else frame
            for places, table in columns:
                buffer[places] = values.translate(table)
        return buffer
