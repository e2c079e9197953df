# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""PixelBuf for CPython: the firmware's bytes, clear errors, and whole-buffer operations."""

from __future__ import annotations

import operator
import reprlib
from collections.abc import Iterator
from functools import cache
from typing import Any

from adafruit_pixelbuf import PixelBuf

from ..settings import number
from .colors import is_number, is_sequence, parse_color, parse_colors
from .frames import frame_bytes


@cache
def _dimming_table(scale: int) -> bytes:
    return bytes(level * scale >> 8 for level in range(256))


class HostPixelBuf(PixelBuf):
    """Keeps the undimmed colours in wire order, and dims them all at once in `show`.

    Every change is checked whole before any of it is stored.
    """

    def __init__(self, size: int, *, byteorder: str, brightness: float, auto_write: bool) -> None:
        self._count = size
        self._width = len(byteorder)
        self._store = bytearray(size * self._width)
        # For red, green, blue and white, the place in a pixel on the wire.
        self._places = tuple(byteorder.index(letter) for letter in "RGBW"[: self._width])
        self._to_wire = operator.itemgetter(*map("RGBW".index, byteorder))
        self._scale = 256
        self._dimming: bytes | None = None
        super().__init__(
            size,
            byteorder=byteorder,
            brightness=1.0 if brightness is None else brightness,
            auto_write=auto_write,
        )

    @property
    def brightness(self) -> float:
        """0.0 to 1.0. A number outside that is clamped."""
        return self._level

    @brightness.setter
    def brightness(self, value: float) -> None:
        level = float(value) if isinstance(value, bool) else number("brightness", value, "0.5")
        if level != level:  # noqa: PLR0124
            raise ValueError("brightness must be a number from 0 to 1, not NaN.")
        self._level = min(max(level, 0.0), 1.0)
        scale = int(self._level * 256)
        if scale != self._scale:
            self._scale = scale
            self._dimming = _dimming_table(scale) if scale < 256 else None
            if self.auto_write:
                self.show()

    def show(self) -> None:
        """Send the colours to the LEDs."""
        dimming = self._dimming
        self._transmit(self._store.translate(dimming) if dimming else self._store)

    def fill(self, color: Any) -> None:
        """Give every pixel one colour."""
        channels = parse_color(color, self._width, "all pixels")
        self._store[:] = bytearray(self._to_wire(channels)) * self._count
        if self.auto_write:
            self.show()

    def _load(self, data: Any) -> None:
        self._put(frame_bytes(data, self._count, self._width), range(self._count))
        if self.auto_write:
            self.show()

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        return map(self.__getitem__, range(self._count))

    def __getitem__(self, index: Any) -> Any:
        store, width = self._store, self._width
        if isinstance(index, slice):
            return tuple(zip(*[store[place::width][index] for place in self._places]))
        at = self._position(index) * width
        return tuple([store[at + place] for place in self._places])

    def __setitem__(self, index: Any, color: Any) -> None:
        # Plain colours are handled in place, since a call costs as much as all of this.
        white = None
        try:
            if type(color) is int:
                red, green, blue = color >> 16, color >> 8 & 0xFF, color & 0xFF
                mixed = red
            elif type(color) is not tuple:
                mixed = -1
            elif len(color) == 3:
                red, green, blue = color
                mixed = red | green | blue
            else:
                red, green, blue, white = color
                mixed = red | green | blue | white
        except (TypeError, ValueError, OverflowError):
            mixed = -1
        if not (
            type(mixed) is int
            and 0 <= mixed <= 255
            and type(index) is int
            and 0 <= index < self._count
        ):
            self._set(index, color)
        elif self._width == 3:
            store, at = self._store, index * 3
            at_red, at_green, at_blue = self._places
            store[at + at_red] = red
            store[at + at_green] = green
            store[at + at_blue] = blue
        else:
            if white is None:
                white = 0
                if red == green == blue:
                    red, green, blue, white = 0, 0, 0, red
            store, at = self._store, index * 4
            at_red, at_green, at_blue, at_white = self._places
            store[at + at_red] = red
            store[at + at_green] = green
            store[at + at_blue] = blue
            store[at + at_white] = white
        if self.auto_write:
            self.show()

    def _set(self, index: Any, color: Any) -> None:
        if isinstance(index, slice):
            pixels = range(self._count)[index]
            self._put(self._slice_bytes(color, pixels), pixels)
            return
        position = self._position(index)
        at = position * self._width
        self._store[at : at + self._width] = self._to_wire(
            parse_color(color, self._width, position)
        )

    def _position(self, index: Any) -> int:
        try:
            position = operator.index(index)
        except TypeError:
            raise TypeError(
                f"A pixel's index must be a whole number, not {index!r}. Use int() or //."
            ) from None
        if not -self._count <= position < self._count:
            raise IndexError(f"There is no pixel {position}. Use 0 to {self._count - 1}.")
        return position % self._count

    def _put(self, data: bytes | bytearray, pixels: range) -> None:
        """Store R, G, B(, W) bytes. If they have no white, it goes off."""
        if not pixels:
            return
        width = self._width
        channels = len(data) // len(pixels)
        start, step = pixels.start * width, pixels.step * width
        stop = start + len(pixels) * step
        for channel, place in enumerate(self._places):
            values = data[channel::channels] if channel < channels else bytes(len(pixels))
            self._store[start + place : stop + place if stop >= 0 else None : step] = values

    def _slice_bytes(self, values: Any, pixels: range) -> bytes | bytearray:
        """Read what a slice was given: a colour for each pixel, flat values, or one colour."""
        count, width = len(pixels), self._width
        if is_number(values):
            return bytes(parse_color(values, width, "the slice")) * count
        if not is_sequence(values):
            raise TypeError(
                f"A slice of {count} pixels takes a list of {count} colours,"
                f" not {reprlib.repr(values)}."
            )
        if len(values) == count:
            return parse_colors(values, width, pixels)
        if len(values) == count * width and all(map(is_number, values)):
            return parse_colors(list(zip(*[iter(values)] * width)), width, pixels)
        mismatch = f"The slice has {count} pixels, but got {len(values)} colours."
        # A list of numbers is a list of packed colours, however short.
        if len(values) in (3, 4) and not isinstance(values, list) and all(map(is_number, values)):
            try:
                return bytes(parse_color(values, width, "the slice")) * count
            except ValueError as error:
                mismatch = f"{error} Or, if these are packed colours: {mismatch}"
        raise ValueError(mismatch + " Give one for each pixel.")
