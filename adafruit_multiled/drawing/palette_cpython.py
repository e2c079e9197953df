# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading one colour, and a palette as a table for ``translate`` for each channel."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..cpython.parsing.colors import ColorReader

if TYPE_CHECKING:
    from ..contracts import ReadColor, Table


def reader(bpp: int) -> ReadColor:
    read = ColorReader(bpp).one
    return lambda color: bytes(read(color, "a palette"))


def table_of(levels: bytearray, bpp: int) -> Table:
    return [bytes(levels[channel::bpp]) for channel in range(bpp)]
