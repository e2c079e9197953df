# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Turning a frame into SPI bytes on CPython, with no loop over its pixels."""

from __future__ import annotations

import sys

from .plan import Plan
from .symbols import encode_byte


def encoder(plan: Plan, idle_high: bool, pixel_bytes: int) -> _ByColumns | _ByNumPy:
    coded = b"".join(encode_byte(plan, value, idle_high) for value in range(256))
    at_rest = bytearray([0xFF if idle_high else 0]) * plan.total
    # NumPy is faster from four columns on, but not worth the time that importing it takes.
    if sys.modules.get("numpy") and plan.length >= 4 and not plan.gap:
        return _ByNumPy(plan, coded, bytes(at_rest[: plan.rest]))
    return _ByColumns(plan, coded, at_rest, pixel_bytes)


class _ByNumPy:
    def __init__(self, plan: Plan, coded: bytes, rest: bytes) -> None:
        numpy = sys.modules["numpy"]
        self._array, self._rest = numpy.frombuffer, rest
        self._byte = numpy.dtype("uint8")
        self._look_up = numpy.frombuffer(coded, self._byte).reshape(256, plan.length).take

    def encode(self, frame: bytearray) -> bytes:
        return b"".join((self._rest, self._look_up(self._array(frame, self._byte), 0), self._rest))


class _ByColumns:
    """Each byte becomes `plan.length` bytes. One `translate` gives the same one of all of them."""

    def __init__(self, plan: Plan, coded: bytes, at_rest: bytearray, pixel_bytes: int) -> None:
        self._at_rest = at_rest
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
