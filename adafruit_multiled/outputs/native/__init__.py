# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output through the platform's ``neopixel_write``, and what that sends on each port."""

from __future__ import annotations

from .. import PORT, PinWire
from ..verdict import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ... import contracts as c

# By how a port's name starts: T0H, T0L, T1H and T1L in ns, the idle time kept in us, and the most
# bytes in a frame. Where sources differ each has a row, and the worst counts. Text is smallest.
_PORTS = """\
RP2 312 938 703 547 976 0
Esp 325 988 725 588 976 0
Atm 248 1020 772 496 2929 0
Atm 248 1020 708 496 2929 0
Atm 248 896 708 375 2929 0
Mic 300 936 688 548 2929 0
nRF 312 938 750 500 2929 4095
STM 300 880 768 412 2929 0
NXP 440 760 840 360 2929 0
NXP 357 754 741 370 2929 0
BCM2711 407 815 815 407 0 0
BRO 417 833 833 417 0 0"""


def native_figures(port: str) -> list[c.Any]:
    rows = map(str.split, _PORTS.split("\n"))
    return [tuple(map(int, row[1:])) for row in rows if port.startswith(row[0])]


class NativeOutput(Output):
    """Sends through the platform's ``neopixel_write``, whose pulses are fixed.

    :param pin: the data pin.
    """

    def _claim(self, strip: c.Chip, worst: int) -> c.Wire:
        # A SAMD21 has no room for the general way, should a message follow.
        if "SAMD21" in PORT and strip.pin is self._target and strip.timing.reset_us < 2929:
            self._adopt(strip, worst)
            return PinWire(strip.pin, strip.timing.reset_us, strip._held)
        from .claim import claim

        return claim(self, strip, worst, native_figures)

    def _adopt(self, strip: c.Chip, worst: int = 0) -> c.Self:
        """Speak for a strip's pin by this port's figures alone."""
        self._held = strip._held
        self._judge(strip.timing, [row[:4] for row in native_figures(PORT)], 2, worst)
        return self
