# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The interface of ``rpi_ws281x``, over this library, on any Pi. CPython only.

Change ``from rpi_ws281x import ...`` to ``from adafruit_multiled.rpi_ws281x import ...``.
"""

from __future__ import annotations

import operator
import sys
from array import array
from collections.abc import Iterator, Sequence
from itertools import permutations
from types import SimpleNamespace
from typing import Any, overload

from .checks import whole
from .chips import Timing
from .chips.sk6812rgbw import SK6812RGBW
from .chips.ws2811_400 import WS2811_400
from .chips.ws2812b import WS2812B
from .cpython.arithmetic import dimming_table
from .outputs.ending import release
from .strip import MultiLED

__version__ = "5.0.0"  # of the interface

_SHIFTS = {"W": 24, "R": 16, "G": 8, "B": 0}


def _strip_type(order: str) -> int:
    """Where in a packed colour each byte on the wire is found, with a fourth byte's first."""
    return int.from_bytes(bytes(_SHIFTS[letter] for letter in order[3:] + order[:3]), "big")


_ORDERS = ["".join(colors) + white for white in ("", "W") for colors in permutations("RGB")]
_ORDER_OF = {_strip_type(order): order for order in _ORDERS}
_CONSTANTS = {
    ("WS2811" if len(order) == 3 else "SK6812") + "_STRIP_" + order: _strip_type(order)
    for order in _ORDERS
} | {
    "WS2812_STRIP": _strip_type("GRB"),
    "SK6812_STRIP": _strip_type("GRB"),
    "SK6812W_STRIP": _strip_type("GRBW"),
    "SK6812_SHIFT_WMASK": 0xF0000000,
    "WS2811_TARGET_FREQ": 800_000,
    "WS2811_SUCCESS": 0,
}
globals().update(_CONSTANTS)


class _Constants(SimpleNamespace):
    def __getattr__(self, name: str) -> Any:
        raise AttributeError(
            f"ws has the strip types, such as WS2811_STRIP_GRB, and no {name!r}. In place of the C"
            + " functions, use PixelStrip."
        )


ws = _Constants(**_CONSTANTS)
"""The strip types, such as ``ws.WS2811_STRIP_GRB`` and ``ws.SK6812_STRIP_RGBW``."""

__all__ = ["RGBW", "Adafruit_NeoPixel", "Color", "PixelStrip", "ws"]
__all__ += _CONSTANTS  # noqa: PLE0605


class RGBW(int):
    """A colour packed as ``0xWWRRGGBB``, with the parts ``r``, ``g``, ``b`` and ``w``."""

    def __new__(
        cls, r: int, g: int | None = None, b: int | None = None, w: int | None = None
    ) -> RGBW:
        if g is None and b is None and w is None:
            return super().__new__(cls, r)
        return super().__new__(cls, (w or 0) << 24 | r << 16 | g << 8 | b)  # type: ignore[operator]

    w = property(lambda self: self >> 24 & 0xFF)
    r = property(lambda self: self >> 16 & 0xFF)
    g = property(lambda self: self >> 8 & 0xFF)
    b = property(lambda self: self & 0xFF)


def Color(red: int, green: int, blue: int, white: int = 0) -> RGBW:
    """Pack levels from 0 to 255."""
    return RGBW(red, green, blue, white)


def _unsigned(name: str, value: int, highest: int) -> int:
    try:
        return whole(name, int(value) if isinstance(value, bool) else value, 0, highest)
    except ValueError as error:
        raise OverflowError(*error.args) from None  # as the original's binding does


def _is_table(gamma: object) -> bool:
    return isinstance(gamma, list) and len(gamma) == 256


def _table(gamma: Any) -> bytes:
    if len(gamma) != 256:
        raise ValueError(f"gamma must be a list of 256 levels, not of {len(gamma)}.")
    return bytes(operator.index(level) & 0xFF for level in gamma)


class _Strip(MultiLED):
    def release(self) -> None:
        """Free the pin, and leave the LEDs as they are."""
        release(self)


# The original lets a program begin strip after strip on one pin, and has no way to end one.
_strip_on_gpio: dict[int, _Strip] = {}


class PixelStrip:
    """A strip with the original's habits. It starts to use its pin at ``begin()``.

    :param int num: the number of pixels.
    :param int pin: the GPIO number.
    :param int freq_hz: 800,000, or 400,000 for a WS2811 in its slow mode.
    :param int dma: 0 to 14. The output chooses its own DMA channel, whichever this is.
    :param bool invert: for an inverting level shifter.
    :param int brightness: 0 to 255.
    :param int channel: 0 or 1. The pin decides the PWM channel, whichever this is.
    :param strip_type: one of `ws`; by default GRB.
    :param gamma: a list of 256 levels, looked up after the brightness.
    """

    def __init__(
        self,
        num: int,
        pin: int,
        freq_hz: int = 800_000,
        dma: int = 10,
        invert: bool = False,
        brightness: int = 255,
        channel: int = 0,
        strip_type: int | None = None,
        gamma: Sequence[int] | None = None,
    ) -> None:
        if gamma is None and _is_table(strip_type):  # where an old fork had it
            gamma, strip_type = strip_type, None  # type: ignore[assignment]
        self.size = whole("num", num, 1, 100_000)
        self._gpio = whole("pin, the GPIO number,", pin, 0, 53)
        whole("dma", dma, 0, 14)
        whole("channel", channel, 0, 1)
        if freq_hz not in (800_000, 400_000):
            raise ValueError(
                f"freq_hz must be 800000 or 400000, not {freq_hz!r}. For other timing, use your"
                + " chip's own class: 'multiled chips' lists them."
            )
        if strip_type == 0:  # the C library's own default
            strip_type = ws.WS2811_STRIP_RGB
        strip_type = ws.WS2811_STRIP_GRB if strip_type is None else strip_type
        if not isinstance(strip_type, int) or strip_type not in _ORDER_OF:
            raise ValueError(
                f"strip_type must be one of ws, such as ws.WS2811_STRIP_GRB, not {strip_type!r}."
            )
        self._order = _ORDER_OF[strip_type]
        chip = (
            WS2811_400 if freq_hz == 400_000 else WS2812B if len(self._order) == 3 else SK6812RGBW
        )
        figures: dict[str, Any] = dict(vars(chip.timing), idle_high=bool(invert))
        self._timing = Timing(**figures)
        self._gamma = _table(range(256) if gamma is None else gamma)
        self._colors = array("I", bytes(4 * self.size))
        self._strip: _Strip | None = None
        self.setBrightness(brightness)

    def begin(self) -> None:
        """Take the pin, and start with every pixel black."""
        self._take_pin()
        self._colors = array("I", bytes(4 * self.size))

    def _take_pin(self) -> _Strip:
        holder = _strip_on_gpio.get(self._gpio)
        if holder is not None and holder is self._strip:
            return holder
        import board

        pin = getattr(board, f"D{self._gpio}", None)
        if pin is None:
            raise ValueError(f"This computer has no GPIO {self._gpio}. Give a number such as 18.")
        if holder is not None:
            _strip_on_gpio.pop(self._gpio).release()
        chip = type("PixelStrip", (_Strip,), {"order": self._order, "timing": self._timing})
        # The original's show() returns while the frame goes out.
        strip: _Strip = chip(pin, self.size, auto_write=False, background=True)
        self._strip = _strip_on_gpio[self._gpio] = strip
        return strip

    def show(self) -> None:
        """Send the colours."""
        if self._strip is None:
            raise RuntimeError("Call begin() before show().")
        strip = self._take_pin()
        words, width = self._colors.tobytes(), len(self._order)
        frame = bytearray(width * self.size)
        for channel, letter in enumerate("RGBW"[:width]):
            at = _SHIFTS[letter] // 8
            frame[channel::width] = words[at if sys.byteorder == "little" else 3 - at :: 4]
        strip.load(frame.translate(dimming_table(self._brightness + 1).translate(self._gamma)))
        strip.show()

    def _cleanup(self) -> None:
        """Programs call this, though it is private. It leaves the LEDs as they are."""
        if self._strip is not None:
            self._strip.wait()

    def __len__(self) -> int:
        return self.size

    def _index(self, pos: object) -> int:
        index = whole("A pixel's index", pos, -(2**31), 2**31 - 1)
        return index if index >= 0 else self.size  # the original reaches outside its memory

    @overload
    def __getitem__(self, pos: int) -> int: ...
    @overload
    def __getitem__(self, pos: slice) -> list[int]: ...
    def __getitem__(self, pos: int | slice) -> int | list[int]:
        if isinstance(pos, slice):
            return self._colors[pos].tolist()
        index = self._index(pos)
        return self._colors[index] if index < self.size else 0xFFFFFFFF

    def __iter__(self) -> Iterator[int]:
        return iter(self[:])

    def __setitem__(self, pos: int | slice, value: int) -> None:
        if not (isinstance(value, int) and 0 <= value <= 0xFFFFFFFF):
            value = _unsigned("A colour, such as Color(255, 0, 0),", value, 0xFFFFFFFF)
        if isinstance(pos, slice):
            self._colors[pos] = array("I", [value]) * len(range(self.size)[pos])
        elif self._index(pos) < self.size:
            self._colors[pos] = value

    def setPixelColor(self, n: int, color: int) -> None:
        """Set a pixel to a packed colour. One outside the strip is ignored."""
        self[n] = color

    def setPixelColorRGB(self, n: int, red: int, green: int, blue: int, white: int = 0) -> None:
        """Set a pixel from its levels."""
        self.setPixelColor(n, Color(red, green, blue, white))

    def getPixelColor(self, n: int) -> int:
        """A pixel's packed colour."""
        return self[n]

    def getPixelColorRGB(self, n: int) -> RGBW:
        """A pixel's colour, with its parts."""
        return RGBW(self[n])

    getPixelColorRGBW = getPixelColorRGB

    def getPixels(self) -> list[int]:
        """Every packed colour, as a list."""
        return self[:]

    def numPixels(self) -> int:
        """The number of pixels."""
        return self.size

    def getBrightness(self) -> int:
        """0 to 255."""
        return self._brightness

    def setBrightness(self, brightness: int) -> None:
        """0 to 255, from the next ``show()`` on."""
        self._brightness = _unsigned("brightness", brightness, 255)

    def setGamma(self, gamma: Sequence[int]) -> None:
        """Use a list of 256 levels. As in the original, anything else is ignored."""
        if _is_table(gamma):
            self._gamma = _table(gamma)


class Adafruit_NeoPixel(PixelStrip):
    """The older name of `PixelStrip`."""
