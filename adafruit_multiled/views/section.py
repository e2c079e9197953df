# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Part of a strip."""

from . import View

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Strip


class Section(View):
    """Part of a strip or view, as a strip.

    :param pixels: the strip or view.
    :param start: the first pixel.
    :param stop: one past the last pixel.
    :param reverse: count from the other end.
    """

    def __init__(self, pixels: "Strip", start: int, stop: int, *, reverse: bool = False) -> None:
        # Part of one of our strips needs no more code, which a SAMD21 has no room for.
        is_usual = hasattr(pixels, "_held") and type(start) is int and type(stop) is int
        if is_usual and 0 <= start < stop <= len(pixels):
            super().__init__([pixels], [[(0, pixels, range(start, stop)[:: -1 if reverse else 1])]])
            return
        from .parts import part_of

        super().__init__(*part_of(pixels, start, stop, reverse))
