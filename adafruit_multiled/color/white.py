# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""White light of a given temperature, on any strip."""

from __future__ import annotations

from math import exp

from ..checks import number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c

# Wien's law, at wavelengths in um that follow a black body's colour on a screen's primaries.
_WAVELENGTHS = 0.630, 0.530, 0.445
_RADIATION_CONSTANT = 14388


def _black_body(kelvin: float) -> list[float]:
    """Red, green and blue light, equal at 6,500 K. The largest is 1."""
    warmth = 1 / min(max(kelvin, 1000), 10_000) - 1 / 6500
    light = [exp(-_RADIATION_CONSTANT / each * warmth) for each in _WAVELENGTHS]
    return [each / max(light) for each in light]


def _two_whites(leds: c.Any, kelvin: float, level: int) -> c.Levels:
    warmest, coldest = leds
    if not 0 < warmest < coldest:
        raise ValueError(f"white_kelvin must be (warm, cold), not {leds!r}.")
    # Linear in mireds, which are 1,000,000 / kelvin.
    share = (1 - warmest / min(max(kelvin, warmest), coldest)) / (1 - warmest / coldest)
    cold = int(level * share + 0.5)
    return 0, 0, 0, level - cold, cold


def _with_white(light: list[float], led_kelvin: object) -> list[float]:
    """The white LED gives all that it can, and the colours add the tint."""
    kelvin = number("white_kelvin", led_kelvin, "4500")
    if not kelvin > 0:
        raise ValueError(f"white_kelvin must be above 0, such as 4500, not {led_kelvin!r}.")
    led = _black_body(kelvin)
    share = min([wanted / given for wanted, given in zip(light, led)])
    tint = [wanted - share * given for wanted, given in zip(light, led)]
    return [each if each > 0.0001 else 0 for each in tint] + [share]


def white(strip: c.Any, kelvin: float, level: int, bpp: int = 0) -> c.Levels:
    """For `bpp` channels, if those are fewer than the strip has."""
    if not number("kelvin", kelvin, "4000") > 0:
        raise ValueError(f"kelvin must be above 0, such as 4000, not {kelvin!r}.")
    if not 0 <= number("level", level, "255") < 256:
        raise ValueError(f"level must be from 0 to 255, not {level!r}.")
    if strip.bpp == 5:
        return _two_whites(strip.white_kelvin, kelvin, int(level))
    light = _black_body(kelvin)
    if (bpp or strip.bpp) == 4:
        light = _with_white(light, getattr(strip, "white_kelvin", 4500))
    # The strip's gamma will act on these levels, and must not change the tint.
    correction = getattr(strip, "correction", None)
    exponent = 1 / correction.gamma if correction else 1
    return tuple([int(int(level) * (each / max(light)) ** exponent + 0.5) for each in light])
