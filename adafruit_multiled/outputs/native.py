# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over ``neopixel_write``."""

from .. import _ON_HOST
from ..timing import IN_SPEC, TOLERATED
from . import Output
from .ports import native_waveform, port_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class NativeOutput(Output):
    """Sends through the platform's ``neopixel_write``, whose pulses are fixed.

    :param pin: the data pin.
    """

    _route = "neopixel_write"

    def __init__(self, pin: "Any") -> None:
        self._pin = pin

    def _claim(self, timing: "Timing", size: int, worst: int, extras: "Extras | None") -> None:
        if timing.idle_high or extras:
            from .report import native_cannot

            raise native_cannot(timing, extras)
        try:
            from neopixel_write import neopixel_write
        except (ImportError, NotImplementedError, RuntimeError) as error:
            raise RuntimeError(f"neopixel_write: not available here ({error}).") from None
        self._send = neopixel_write
        if _ON_HOST:
            from ..host.blinka import claim

            claim(self, timing, size, worst)
        else:
            from digitalio import DigitalInOut

            self._expect(timing, native_waveform(port_name()), worst)
            self._line: Any = DigitalInOut(self._pin)
            self._held.append(self._line)
            self._line.switch_to_output()
        self._power_up(self._pin)

    def _expect(self, timing: "Timing", known: "Any", worst: int) -> None:
        """Judge the platform's four pulses, and see whether its idle time is enough."""
        self._judge(
            timing, (known or (300, 900, 700, 500))[:4], worst, IN_SPEC if known else TOLERATED
        )
        # All of the reset: the platform's own wait runs alongside this one, not after it.
        self._wait_us = timing.reset_us if known and known[4] < timing.reset_us else 0

    def _write(self, frame: bytearray) -> None:
        if self._wait_us:
            import microcontroller

            microcontroller.delay_us(self._wait_us)
        self._send(self._line, frame)
