# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The wire through ``neopixel_write``, for a strip that can't take the short way."""

from ..spec import Unsuitable
from .pins import prepare

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class Native:
    caveat = ""

    def __init__(self, pin: "c.Pin", reset_us: int, figures: "list[c.Figures]") -> None:
        from neopixel_write import neopixel_write

        self.pin = pin
        self.figures = figures
        self._send = neopixel_write
        self._reset_us = reset_us

    def claim(self, held: "list[c.Held]") -> None:
        from digitalio import DigitalInOut

        prepare(self.pin, held)
        self._line = DigitalInOut(self.pin)
        held.append(self._line)
        self._line.switch_to_output()

    def write(self, frame: bytearray) -> None:
        if self.figures and self.figures[0][4] < self._reset_us:
            self.wait()  # all of it: the port's own wait runs alongside
        self._send(self._line, frame)

    def wait(self) -> None:
        __import__("microcontroller").delay_us(self._reset_us)


def native_wire(pin: "c.Pin", spec: "c.Spec") -> Native:
    from ..ports import native_figures

    try:
        return Native(pin, spec.timing.reset_us, native_figures())
    except ImportError:
        raise Unsuitable("neopixel_write: not available here.") from None
