# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Finding out what an unknown strip is, by asking what it shows. It runs on boards too."""

from __future__ import annotations

from .chips.ws2812b import WS2812B

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .contracts import Target

_LEVEL = 40
_MOST_BYTES = 10  # in a pixel: five channels of 16 bits
_COLORS = {"red": "R", "green": "G", "blue": "B", "white": "W", "warm": "W", "cold": "C"}
_SYNONYMS = {"w": "white", "cool": "cold", "off": "none", "dark": "none", "black": "none"}
# By bytes a channel, bytes a pixel and, for the most common chips, the order.
_CLASSES = {
    (1, 3): {"GRB": "WS2812B", "RGB": "WS2811"},
    (1, 4): {"GRBW": "SK6812RGBW", "RGBW": "RGBWPixels", "WRGB": "WS2814A"},
    (1, 5): {"RGBWC": "WS2805"},
    (1, 6): {"RGBWC": "FW1906"},
    (2, 6): {"GRB": "WS2816", "RGB": "UCS8903"},
    (2, 8): {"RGBW": "UCS8904"},
    (2, 10): {"RGBWC": "SM16825E"},
}
_USUAL_ORDERS = {3: "GRB", 4: "GRBW", 5: "RGBWC"}


class _Lamp:
    """Sends bytes just as they are. Few are ever lit, so the current is safe on any strip."""

    def __init__(self, pin: Target, size: int) -> None:
        self._pin = pin
        self._strip = self._open(size)

    def _open(self, size: int) -> Any:
        return WS2812B(self._pin, size // 3 + 1, pixel_order="RGB", auto_write=False)

    def light(self, places: list[int]) -> None:
        strip = self._strip
        strip.fill(0)
        for place in places:
            color = list(strip[place // 3])
            color[place % 3] = _LEVEL
            strip[place // 3] = color
        strip.show()

    def reach(self, size: int) -> bool:
        """Make the frame that long, if this board and pin can."""
        had = 3 * len(self._strip) - 1
        if size > had:
            self._strip.deinit()
            self._strip = None
            try:
                self._strip = self._open(size)
            except (MemoryError, RuntimeError):
                self._strip = self._open(had)
                return False
        return True

    def deinit(self) -> None:
        if self._strip:
            self._strip.deinit()


def _choose(question: str, words: tuple[str, ...]) -> str:
    while True:
        typed = input(f"{question} ({', '.join(words)}) ").strip().lower()
        typed = typed.split()[0] if typed else "?"
        typed = _SYNONYMS.get(typed, typed)
        matches = [word for word in words if word.startswith(typed)]
        if len(matches) == 1:
            return str(matches[0])
        print("Please type one of those words.")


def _is_yes(question: str) -> bool:
    return _choose(question, ("yes", "no")) == "yes"


def _first_led(lamp: _Lamp, place: int) -> str:
    lamp.light([place])
    words = ("red", "green", "blue", "white", "warm", "cold", "none")
    return _choose("What colour is the FIRST LED? If it is barely lit, say none.", words)


def _find_layout(lamp: _Lamp) -> tuple[str, int, int]:
    """The order, the bytes in a channel and the bytes in a pixel. The order may be nonsense."""
    seen = [_first_led(lamp, 0), _first_led(lamp, 1)]
    # The second byte of a 16-bit channel is too dim to see.
    step = 2 if seen[1] == "none" or seen[1] == seen[0] != "white" else 1
    seen = seen[:1] if step == 2 else seen
    while len(seen) < 5 and seen[-1] != "none":
        seen.append(_first_led(lamp, step * len(seen)))
    seen = [word for word in seen if word != "none"]
    order = "".join([_COLORS[word] for word in seen])
    whites = [at for at, letter in enumerate(order) if letter in "WC"]
    if len(whites) == 1:
        order = order.replace("C", "W")
    elif len(whites) == 2 and order.count("C") != 1:
        lamp.light([step * whites[0]])
        input("Look at this white, then press Enter. ")
        lamp.light([step * whites[1]])
        letters = "CW" if _is_yes("Is this white warmer, more yellow, than the last?") else "WC"
        two = dict(zip(whites, letters))
        order = "".join([two.get(at, letter) for at, letter in enumerate(order)])
    size = step * len(order)
    if size == 5:  # the sixth byte is the next pixel's, or a spare output's
        lamp.light([5])
        size = 5 if _is_yes("Is any LED lit, anywhere on the strip?") else 6
    return order, step, size


def _find_length(lamp: _Lamp, size: int, most: int) -> tuple[int, bool]:
    """The number of pixels, and whether that is only the least."""

    def exists(count: int) -> bool:
        lamp.light([size * (count - 1)])
        return _is_yes("Is any LED lit, anywhere on the strip?")

    known, beyond = 1, 32
    while True:
        if known == most or not lamp.reach(size * beyond):
            return known, True
        if not exists(beyond):
            break
        known, beyond = beyond, min(2 * beyond, most)
    while beyond - known > 1:
        middle = (known + beyond) // 2
        known, beyond = (middle, beyond) if exists(middle) else (known, middle)
    return known, False


def identify(pin: Target, pin_name: str, most: int = 2048) -> bool:
    """Ask, print the line of code to use, and return whether there is one."""
    print("This lights one LED at a time, dimly. The first LED is the one nearest the data wire.")
    lamp = _Lamp(pin, 32 * _MOST_BYTES)
    try:
        order, step, size = _find_layout(lamp)
        fits = "".join(sorted(order)) in ("BGR", "BGRW", "BCGRW")
        count, at_least = _find_length(lamp, size, most) if fits else (0, False)
    finally:
        lamp.deinit()
    if not fits:
        if order:
            print("Those answers fit no order. Try again, in a dim room.")
        else:
            print(
                f"Nothing lit. Check the power, the shared ground, and that {pin_name} goes to DIN."
            )
        print("Or the chip has a slow bit, a header or a line that rests high: see multiled chips.")
        return False
    classes = _CLASSES[step, size]
    name = classes.get(order) or classes.get(_USUAL_ORDERS[len(order)]) or classes["RGBW"]
    option = "" if order in classes else f', pixel_order="{order}"'
    print(f"The order is {order}: {len(order)} channels of {8 * step} bits.")
    if at_least:
        print(f"It couldn't tell the length: there are {count} pixels or more.")
    print(
        "It couldn't tell the chip's timing or current. If the reel names a chip, use that class."
    )
    print(f"from adafruit_multiled import {name}")
    print(f"pixels = {name}(board.{pin_name}, {count}{option})")
    return True
