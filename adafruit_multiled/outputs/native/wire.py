# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The wire through ``neopixel_write``, for a strip that can't take the short way."""

from __future__ import annotations

from .. import PinWire
from ..verdict import Unsuitable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ... import contracts as c
    from ..spec import Spec


class Native(PinWire):
    """Nothing is held before `claim`."""

    caveat = ""

    def __init__(self, pin: c.Pin, reset_us: int, figures: list[c.Figures]) -> None:
        from neopixel_write import neopixel_write

        self.neopixel_write, self.reset_us = neopixel_write, reset_us
        self.target, self.figures = pin, figures

    def claim(self, held: list[c.Held]) -> None:
        super().__init__(self.target, self.reset_us, held)

    def write(self, frame: bytearray) -> None:
        if self.figures and self.figures[0][4] < self.reset_us:
            self.wait()  # all of it: the port's own wait runs alongside
        self.neopixel_write(self.pin, frame)


def native_wire(pin: c.Pin, spec: Spec, figures: list[c.Figures]) -> Native:
    try:
        return Native(pin, spec.timing.reset_us, figures)
    except ImportError:
        raise Unsuitable("neopixel_write: not available here.") from None
