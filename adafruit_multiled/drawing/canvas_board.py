# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A canvas's pixels on a board: R, G, B(, W, C) bytes in a bitmap."""

from __future__ import annotations

from struct import pack_into

from adafruit_pixelbuf import PixelBuf

from ..checks import is_picture, number
from ..loading import frame_bytes
from .bitmaps_board import Bytes
from .moving import move
from .palette_board import reader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c

_PAINTED_AT_ONCE = 256  # pixels, which bounds the garbage


class _Parser(PixelBuf):
    """The firmware's PixelBuf as a way to read a list of colours in C."""

    def _transmit(self, levels: bytearray) -> None:
        self.levels = levels


class _Tools:
    """What a canvas and its layers share."""

    second: Bytes | None = None
    parser: _Parser | None = None

    def __init__(self, size: int, bpp: int) -> None:
        self.black, self.scratch = Bytes(size), Bytes(size)
        self.read = reader(bpp)
        self.lists: dict[int, list[bytes]] = {}  # for paint, by length: a new one is much garbage
        self.pixel, self.whole = f"{bpp}s", f"{size}s"
        # A fill copies what is done so far, again and again. A slice would allocate.
        self.doublings = []
        while bpp < size:
            self.doublings.append((f"{min(bpp, size - bpp)}s", bpp))
            bpp *= 2

    def fill(self, data: memoryview, color: object) -> None:
        pack_into(self.pixel, data, 0, self.read(color))
        for form, start in self.doublings:
            pack_into(form, data, start, data)


class Sheet:
    auto_write = False
    _scale = 256
    _changed: c.Action

    def __init__(
        self, n: int, bpp: int, shape: c.Shape, index_of: c.IndexOf, sibling: Sheet | None
    ) -> None:
        self._n, self._bpp, self._shape, self._index_of = n, bpp, shape, index_of
        self._tools: _Tools = sibling._tools if sibling is not None else _Tools(n * bpp, bpp)
        self._bytes = Bytes(n * bpp)

    def __len__(self) -> int:
        return self._n

    @property
    def bpp(self) -> int:
        return self._bpp

    @property
    def brightness(self) -> float:
        return self._brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        value = min(max(number("brightness", value, "0.5"), 0.0), 1.0)
        before, self._scale = self._scale, int(value * 256)
        self._brightness = value
        if self._scale != before:
            self._changed()

    def _position(self, index: c.Any) -> int:
        if type(index) is tuple:
            return self._index_of(index, self._shape)
        if not isinstance(index, int):
            raise TypeError(
                f"A pixel's index must be a whole number, not {index!r}. Use int() or //."
            )
        if not -self._n <= index < self._n:
            raise IndexError(f"There is no pixel {index}. Use 0 to {self._n - 1}.")
        return index % self._n

    def __getitem__(self, index: c.Index) -> c.Read:
        if isinstance(index, slice):
            return tuple([self[each] for each in range(self._n)[index]])
        start = self._position(index) * self._bpp
        return tuple(self._bytes.data[start : start + self._bpp])

    def __iter__(self) -> c.Iterator[c.Read]:
        return map(self.__getitem__, range(self._n))

    def __setitem__(self, index: c.Index, color: c.Written) -> None:
        if isinstance(index, slice):
            self._assign(range(self._n)[index], color)
        else:
            if not (type(index) is int and 0 <= index < self._n):
                index = self._position(index)
            tools = self._tools
            pack_into(tools.pixel, self._bytes.data, index * self._bpp, tools.read(color))
        if self.auto_write:
            self._changed()

    def _assign(self, positions: range, colors: c.Any) -> None:
        """All is read before any pixel changes."""
        tools, bpp, count = self._tools, self._bpp, len(positions)
        if len(colors) not in (count, count * bpp):
            raise ValueError(f"The slice has {count} pixels, but got {len(colors)} colours.")
        if len(colors) != count:
            levels = memoryview(bytes(colors))
        elif bpp < 5 and not hasattr(PixelBuf, "parse_byteorder"):
            if tools.parser is None:
                tools.parser = _Parser(self._n, byteorder="RGBW"[:bpp])
            tools.parser[:count] = colors
            tools.parser.show()
            levels = memoryview(tools.parser.levels)
        else:
            levels = tools.scratch.data
            for at in range(count):
                pack_into(tools.pixel, levels, at * bpp, tools.read(colors[at]))
        if positions.step == 1 and count:
            pack_into(f"{count * bpp}s", self._bytes.data, positions[0] * bpp, levels)
            return
        for at, position in enumerate(positions):
            pack_into(tools.pixel, self._bytes.data, position * bpp, levels[at * bpp :])

    def fill(self, color: c.Color) -> None:
        self._tools.fill(self._bytes.data, color)
        self._changed()

    def load(self, data: c.Frame) -> None:
        self._put(self._bytes, data)
        self._changed()

    def _put(self, target: Bytes, data: c.Any) -> None:
        if is_picture(data):
            data._check_shape(self._shape)
        levels = frame_bytes(data, self._n, self._bpp)
        if len(levels) < len(target.data):
            from .whiteness import widened

            levels = widened(levels, len(levels) // self._n, self._bpp)
        pack_into(self._tools.whole, target.data, 0, levels)

    def _dimmed(self) -> Bytes:
        if self._scale == 256:
            return self._bytes
        tools = self._tools
        tools.scratch.mix(tools.black, self._bytes, self._scale)
        return tools.scratch

    def _exported(self, bpp: int) -> c.Bytes:
        if bpp >= self._bpp:
            return self._dimmed().data
        from .whiteness import folded

        return folded(self._dimmed().data, self._bpp, bpp)

    def _operand(self, other: c.Any) -> Bytes:
        scratch = self._tools.scratch
        if not isinstance(other, Sheet):
            self._tools.fill(scratch.data, other)
        elif other._n == self._n and other._bpp == self._bpp and other._shape == self._shape:
            return other._dimmed()
        else:
            self._put(scratch, other)
        return scratch

    def _blend(self, other: Bytes, share: int) -> None:
        self._bytes.mix(self._bytes, other, share)

    def _fade(self, share: int) -> None:
        self._bytes.mix(self._bytes, self._tools.black, share)

    def _add(self, other: Bytes) -> None:
        mine = self._bytes
        mine.mix(mine, other, 128)
        mine.mix(self._tools.black, mine, 512)  # twice the mean

    def _move(self, target: Bytes, x: int, y: int, wrap: bool) -> None:
        row = self._shape[0] * self._bpp if self._shape else len(target.data)
        step = x * self._bpp + y * row
        source = self._bytes.data
        move(target.data, source, source if wrap else None, step, row if x else len(target.data))

    def _shift(self, x: int, y: int, wrap: bool) -> None:
        if x or y:
            tools = self._tools
            self._move(tools.scratch, x, y, wrap)
            pack_into(tools.whole, self._bytes.data, 0, tools.scratch.data)

    def _blur(self, x: int, y: int, share: int) -> None:
        tools = self._tools
        before = tools.scratch
        after = tools.second = tools.second or Bytes(len(before.data))
        self._move(before, x, y, False)
        self._move(after, -x, -y, False)
        before.mix(before, after, 128)
        self._blend(before, share)

    def _value_bytes(self, values: c.Any) -> c.Bytes:
        if isinstance(values, (bytes, bytearray, memoryview)):
            return values
        from ..loading.arrays import array_bytes

        return array_bytes(values, "paint()")

    def _paint(self, values: c.Bytes, table: c.Table, offset: int) -> None:
        values, data = memoryview(values), self._bytes.data
        lists = self._tools.lists
        for first in range(0, self._n, _PAINTED_AT_ONCE):
            part = values[first : first + _PAINTED_AT_ONCE]
            if len(part) not in lists:
                lists[len(part)] = [b""] * len(part)
            colors, at = lists[len(part)], 0
            for value in part:
                colors[at] = table[value + offset]
                at += 1
            data[first * self._bpp : (first + at) * self._bpp] = b"".join(colors)
