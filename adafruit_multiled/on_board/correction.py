# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A frame from the undimmed colours: curves, brightness and one rounding."""

from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ..contracts import Curves, Ordered, Render


class Tone:
    """`curves` give the 16-bit level of a value, for each channel on the wire."""

    def __init__(
        self, size: int, curves: "Curves", remainders: "bytearray | None", wide: bool
    ) -> None:
        self._frame = bytearray(2 * size if wide else size)
        self._remainders = remainders
        self._wide = wide
        self._half = 0 if remainders else 8192 if wide else 0x200000
        self._shift = 14 if remainders or wide else 22
        self._scale = -1
        # A table for each curve holds the brightness too. A short strip is done sooner without.
        self._tables = {id(curve): (curve, array("H", curve)) for curve in curves if size >= 256}
        self._columns = [(range(at, size, len(curves)), curve) for at, curve in enumerate(curves)]

    def render(self, values: bytearray, scale: int, commit: bool) -> bytearray:
        # Two names at a time: a board allocates a tuple for three.
        frame, remainders = self._frame, self._remainders
        half, shift = self._half, self._shift
        wide, tables = self._wide, self._tables
        if scale != self._scale:
            self._scale = -1
            for key in tables:
                curve, table = tables[key]
                for value in range(256):
                    table[value] = (curve[value] * scale + half) >> shift
            self._scale = scale
        for places, curve in self._columns:
            table = tables[id(curve)][1] if tables else curve  # type: ignore[assignment]
            if tables and not (wide or remainders):
                for at in places:
                    frame[at] = table[values[at]]
                continue
            if tables and remainders and commit:
                for at in places:
                    level = table[values[at]] + remainders[at]
                    frame[at] = level >> 8
                    remainders[at] = level & 0xFF
                continue
            for at in places:
                level = table[values[at]]
                if not tables:
                    level = (level * scale + half) >> shift
                if remainders:
                    level += remainders[at]
                    frame[at] = level >> 8
                    if commit:
                        remainders[at] = level & 0xFF
                elif wide:
                    frame[2 * at] = level >> 8
                    frame[2 * at + 1] = level & 0xFF
                else:
                    frame[at] = level
        return frame


def renderer(
    pixels: "Ordered",
    order: str,
    curves: "Curves",
    remainders: "bytearray | None",
    weights: "list[int] | None",
    mixes_whites: bool,
    wide: bool,
) -> "Render":
    size = len(pixels) * len(order)
    if weights or mixes_whites:
        from .whites import WhiteTone

        render = WhiteTone(size, order, curves, remainders, weights, mixes_whites, wide).render
    else:
        render = Tone(size, curves, remainders, wide).render
    return _Undimmed(pixels, render).render


class _Undimmed:
    """Hands a tone the colours as they were set, and the brightness."""

    def __init__(self, strip: "Any", render: "Callable[[bytearray, int, bool], bytearray]") -> None:
        self._strip, self._render = strip, render
        self._is_python = hasattr(strip, "parse_byteorder")

    def render(self, dimmed: bytearray, commit: bool) -> bytearray:
        strip, render = self._strip, self._render
        brightness, auto_write = strip.brightness, strip.auto_write
        # 14 bits keep a 16-bit level times it under 2**30. On the way from 1/256 to 0, PixelBuf
        # sends no further frame.
        scale = 0 if auto_write and brightness < 0.00390625 else int(brightness * 16384 + 0.5)
        if strip.bpp > 4:  # five channels are dimmed only where there is no tone
            return render(dimmed, scale, commit)
        if self._is_python:  # the Python PixelBuf would take two loops
            return render(strip._pre_brightness_buffer or dimmed, scale, commit)
        try:
            # `dimmed` is the firmware's own buffer, which then holds the plain colours.
            strip.auto_write = False
            strip.brightness = 1
            return render(dimmed, scale, commit)
        finally:
            strip.brightness = brightness
            strip.auto_write = auto_write
