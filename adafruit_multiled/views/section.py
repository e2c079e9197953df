# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Part of a strip."""

from ..checks import whole
from . import View, check_pixels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Section(View):
    """Part of a strip or view, as a strip.

    :param pixels: the strip or view.
    :param int start: the first pixel.
    :param int stop: one past the last pixel.
    :param bool reverse: count from the other end.
    """

    def __init__(self, pixels: "Any", start: int, stop: int, *, reverse: bool = False) -> None:
        count = check_pixels("Section", pixels)
        start = whole(f"For {count} pixels, start", start, 0, count - 1)
        stop = whole(f"For {count} pixels and start={start}, stop", stop, start + 1, count)
        indices = range(stop - 1, start - 1, -1) if reverse else range(start, stop)
        super().__init__([(pixels, indices)])
