# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Copying a canvas or a ``displayio.Bitmap`` onto a canvas."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c
    from .surface import Surface


def copy(
    target: Surface, source: Surface, x: int, y: int, plain: Surface, left_out: bytes | None
) -> None:
    """`source` is dimmed. A pixel is transparent if it is `left_out` in `plain`, which is not."""
    columns, rows = target.inside(x, y, source.width, source.height)
    stride, size = target.stride, len(columns) * target.stride
    for row in rows:
        start = (row * source.width + columns[0]) * stride
        to = ((y + row) * target.width + x + columns[0]) * stride
        if left_out is None:
            target.data[to : to + size] = source.data[start : start + size]
            continue
        # Whole runs, since a board takes much longer for a call than for many bytes.
        colors, begin = bytes(plain.data[start : start + size]), 0
        while begin < size:
            end = colors.find(left_out, begin)
            while end % stride and end >= 0:
                end = colors.find(left_out, end + 1)
            end = size if end < 0 else end
            if end > begin:
                target.data[to + begin : to + end] = source.data[start + begin : start + end]
            begin = end + stride


def _color_of(palette: c.Any, value: int) -> object:
    """None if it is transparent."""
    if hasattr(palette, "convert"):  # a ColorConverter, for a picture in true colour, gives RGB565
        word = palette.convert(value)
        return (word >> 11) * 255 // 31, (word >> 5 & 63) * 255 // 63, (word & 31) * 255 // 31
    if value >= len(palette):
        raise ValueError(
            f"The bitmap has the value {value}, and its palette only {len(palette)} colours."
        )
    is_clear = hasattr(palette, "is_transparent") and palette.is_transparent(value)
    return None if is_clear else palette[value]


def copy_bitmap(
    target: Surface, bitmap: c.Any, x: int, y: int, palette: c.Any, left_out: bytes | None
) -> None:
    if palette is None or isinstance(palette, (int, float, str)):
        raise TypeError(
            f"A Bitmap needs its palette, as in draw(bitmap, palette=palette), not {palette!r}."
        )
    columns, rows = target.inside(x, y, bitmap.width, bitmap.height)
    pixels: dict[int, bytes | None] = {}
    for row in rows:  # all are read before any pixel changes
        for column in columns:
            value = bitmap[column, row]
            if value not in pixels:
                color = _color_of(palette, value)
                pixels[value] = None if color is None else target.pixel(color)
    for row in rows:
        for column in columns:
            pixel = pixels[bitmap[column, row]]
            if pixel and pixel != left_out:
                target.put(x + column, y + row, pixel)
