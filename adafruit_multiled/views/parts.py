# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A Section of anything, with the full checks."""

from ..checks import whole
from .making import check_pixels, select, strips_in

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Layer, Strip


def part_of(
    pixels: "Strip", start: int, stop: int, reverse: bool
) -> "tuple[list[Strip], list[Layer]]":
    count = check_pixels("Section", pixels)
    start = whole(f"For {count} pixels, start", start, 0, count - 1)
    stop = whole(f"For {count} pixels and start={start}, stop", stop, start + 1, count)
    layers = select(pixels, [range(stop - 1, start - 1, -1) if reverse else range(start, stop)])
    return strips_in([pixels], layers), layers
