# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The twins for boards. Here is what every strip needs: PixelBuf, and ``neopixel_write``'s pin.

The firmware's PixelBuf is C. Touch none of its private attributes, and never read a property
through ``super()``: that crashes the board.
"""

import sys

from adafruit_pixelbuf import PixelBuf as PixelBuf

from ..spec import Spec, Unsuitable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# What neopixel_write sends, from CircuitPython's source and its comments.
# By how the port's name starts: T0H, T0L,
# T1H and T1L in ns, the idle time kept in us, and the most bytes in a frame, or 0 for any number.
# As text, the table takes half the memory.
_PORTS = """\
RP2        312  938 703 547  976 0
Espressif  325  988 725 588  976 0
Atmel      248 1020 772 496 2929 0
MicroChip  300  936 688 548 2929 0
nRF52      312  938 750 500 2929 4095
STM32      300  880 768 412 2929 0
NXP        440  760 840 360 2929 0
BCM2711    407  815 815 407    0 0
BROADCOM   417  833 833 417    0 0"""


def port_name() -> str:
    """The port's ``sys.platform``, or the chip's name where that is missing or says too little."""
    name = getattr(sys, "platform", "")
    if name in ("", "BROADCOM"):
        import os

        chip = os.uname().sysname.upper()
        if not name or chip == "BCM2711":
            return chip
    return name


def native_figures(name: str) -> "tuple[int, ...] | None":
    for line in _PORTS.split("\n"):
        if name.startswith(line.split()[0]):
            return tuple(map(int, line.split()[1:]))
    return None


def in_turn(method: "Any") -> "Any":
    return method  # a board has no threads


last_turn = after_turn = in_turn


class Line:
    """`figures` are a row of the table above, or None. Nothing is held before `claim`."""

    caveat = ""

    def __init__(self, pin: "Any", spec: Spec, figures: "Any" = None) -> None:
        try:
            from neopixel_write import neopixel_write
        except ImportError:
            raise Unsuitable("neopixel_write: not available here.") from None
        figures = self.figures = figures or native_figures(port_name())
        if figures and 0 < figures[5] < spec.size:
            raise Unsuitable(f"neopixel_write: it takes {figures[5]} bytes. Use fewer pixels.")
        self.pin = pin
        self._send = neopixel_write
        self.reset_us = spec.timing.reset_us

    def claim(self, held: "list[Any]") -> None:
        from digitalio import DigitalInOut

        if port_name().startswith("RP2"):
            from .rp2_room import Reservation

            held.append(Reservation())
        self._line: Any = DigitalInOut(self.pin)
        held.append(self._line)
        self._line.switch_to_output()

    def write(self, frame: bytearray) -> None:
        if self.figures and self.figures[4] < self.reset_us:
            self.wait()  # all of it: the port's own wait runs alongside, not after
        self._send(self._line, frame)

    def wait(self) -> None:
        import microcontroller

        microcontroller.delay_us(self.reset_us)
