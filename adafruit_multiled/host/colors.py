# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading colours as the firmware does, with an error wherever it would mangle one."""

from __future__ import annotations

import reprlib
import struct
from collections.abc import Mapping, Sequence
from itertools import chain, starmap
from numbers import Real
from typing import Any

_FORMS = "Use (red, green, blue), (red, green, blue, white) or 0xRRGGBB."
_MASK_OF_ZEROS = b"\xff" + bytes(255)


def is_number(value: Any) -> bool:
    return isinstance(value, (int, float, Real)) or (
        hasattr(value, "__index__") and getattr(value, "ndim", 0) == 0
    )


def is_sequence(value: Any) -> bool:
    return (
        hasattr(value, "__len__")
        and hasattr(value, "__getitem__")
        and not isinstance(value, (str, Mapping))
        and getattr(value, "ndim", 1) != 0
    )


def parse_color(color: Any, bpp: int, where: int | str) -> tuple[int, ...]:
    """Return `bpp` channels. `where`, a pixel's index or a phrase, goes into any error."""
    try:
        red, green, blue, white = _channels(color, bpp)
    except (TypeError, ValueError) as error:
        place = where if isinstance(where, str) else f"pixel {where}"
        shown = hex(color) if isinstance(color, int) and color > 255 else reprlib.repr(color)
        raise type(error)(f"Bad colour {shown} for {place}: {error}") from None
    if bpp == 3:
        return red, green, blue
    if white is not None:
        return red, green, blue, white
    return (0, 0, 0, red) if red == green == blue else (red, green, blue, 0)


def parse_colors(colors: Sequence[Any], bpp: int, pixels: range) -> bytes | bytearray:
    """`bpp` bytes for each colour. Plain colours of one form are read all at once."""
    kinds = set(map(type, colors))
    try:
        if kinds == {int}:
            data = bytearray(struct.pack(f">{len(colors)}I", *colors))
            if data[::4] == bytes(len(colors)):
                del data[::4]
                return data if bpp == 3 else _with_white(data)
        elif kinds and kinds <= {tuple, list}:
            given = 4 if len(colors[0]) == bpp == 4 else 3
            levels = b"".join(starmap(struct.Struct(f"{given}B").pack, colors))
            return levels if given == bpp else _with_white(levels)
    except (struct.error, TypeError):
        pass  # floats, mixed lengths, or a mistake
    return bytes(chain.from_iterable(parse_color(c, bpp, at) for at, c in zip(pixels, colors)))


def _with_white(rgb: bytes | bytearray) -> bytearray:
    """Move every grey to the white LED. Each channel is one big integer, a byte to a pixel."""
    count = len(rgb) // 3
    red, green, blue = (int.from_bytes(rgb[channel::3], "big") for channel in range(3))
    differences = (red ^ green | red ^ blue).to_bytes(count, "big")
    white = red & int.from_bytes(differences.translate(_MASK_OF_ZEROS), "big")
    rgbw = bytearray(4 * count)
    for channel, levels in enumerate((red ^ white, green ^ white, blue ^ white, white)):
        rgbw[channel::4] = levels.to_bytes(count, "big")
    return rgbw


def _channels(color: Any, bpp: int) -> tuple[int, int, int, int | None]:
    if not isinstance(color, (tuple, list)):
        if is_number(color):
            return _unpack(color)
        if not is_sequence(color):
            raise TypeError("it is not a colour. " + _FORMS)
    if len(color) not in (3, 4):
        raise ValueError(f"it has {len(color)} values. " + _FORMS)
    white = _white(color[3], bpp) if len(color) == 4 else None
    return _level(color[0]), _level(color[1]), _level(color[2]), white


def _unpack(number: Any) -> tuple[int, int, int, None]:
    if -1 < number < 0x1000000:
        packed = int(number)
        return packed >> 16, packed >> 8 & 0xFF, packed & 0xFF, None
    if 0 < number <= 0xFFFFFFFF:
        white, red, green, blue = int(number).to_bytes(4, "big")
        raise ValueError(f"a number can't carry white. Use {(red, green, blue, white)}.")
    raise ValueError("a number must be from 0x000000 to 0xFFFFFF.")


def _level(value: Any) -> int:
    if type(value) is not int and not is_number(value):
        raise TypeError(f"{reprlib.repr(value)} is not a number. Use values from 0 to 255.")
    if not -1 < value < 256:  # a fraction is cut off, as on a board
        raise ValueError(f"{value} is out of range. Use values from 0 to 255.")
    return int(value)


def _white(value: Any, bpp: int) -> int:
    if bpp == 3 and is_number(value):
        return 0  # ignored, as on a board
    if hasattr(value, "__index__") or not is_number(value):
        return _level(value)
    if not 0 <= value <= 1:
        raise ValueError(
            f"a board reads a float white as a fraction of 1, and {value} is none."
            " Use int() for a level from 0 to 255."
        )
    return int(255 * value)
