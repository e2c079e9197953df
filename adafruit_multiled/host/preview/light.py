# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""From the bytes on the wire to the light that a person sees."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...chips._backup import BackupLine
from ...power import pixels_of

if TYPE_CHECKING:
    from ..hints import MultiLED

Color = tuple[int, ...]


def _srgb(level: int) -> int:
    light = level / 255
    return round(
        255 * (12.92 * light if light <= 0.0031308 else 1.055 * light ** (1 / 2.4) - 0.055)
    )


# An LED's light is proportional to its level, and a screen's is not.
_SCREEN = [_srgb(level) for level in range(256)]


def with_dead(strip: MultiLED, frame: bytes, dead: frozenset[int]) -> bytes:
    """The frame as the strip shows it: zero wherever an LED is dead or is no longer reached."""
    if not dead:
        return frame
    shown = bytearray(frame)
    pixels = pixels_of(strip, shown)
    size = len(pixels) // len(strip)
    for index in dead:
        bridged = isinstance(strip, BackupLine) and index + 1 not in dead
        dark = pixels[index * size : (index + 1) * size if bridged else None]
        dark[:] = bytes(len(dark))
    return bytes(shown)


def decode(strip: MultiLED, frame: bytes) -> list[Color]:
    """Each LED's red, green, blue and any white, by the chip's own order and not the user's."""
    levels = bytes(pixels_of(strip, frame))[:: strip._channel_bytes]
    order = strip.order.upper()
    return list(
        zip(*[levels[order.index(letter) :: len(order)] for letter in "RGBW"[: len(order)]])
    )


def on_screen(color: Color) -> tuple[int, int, int]:
    """The sRGB colour of an LED's light, with its white mixed in."""
    mixed = [level + sum(color[3:]) for level in color[:3]]
    # Scaled, not clipped, so that a colour under full white still tints it.
    top = max(255, *mixed)
    red, green, blue = (_SCREEN[level * 255 // top] for level in mixed)
    return red, green, blue


def fold(colors: list[Color], width: int) -> list[list[Color]]:
    return [colors[start : start + width] for start in range(0, len(colors), width)]
