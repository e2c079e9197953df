# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A board's SPI bus: what it really does, and writing to it."""

import time

from ..spec import IN_SPEC, TOLERATED, Spec
from ..waveforms.spi_solver import Plan
from . import port_name
from .abilities import has_psram

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

LOCKED = (
    "SPI: the bus has been locked for a second. Unlock it, and give the LEDs a bus of their own:"
    " they have no chip select."
)
UNKNOWN_CLOCK = "These pulses are assumed: this bus's real clock is unknown."

_ODD_HZ = 5_000_011  # a prime, which no divider gives


def write_limit(port: str) -> "tuple[int, bool]":
    """The most bytes that go out without a break, or 0; and whether more are sent after a pause."""
    for start, limit, pauses in (
        ("STM32", 0xFFFF, False),  # its driver cuts the length to 16 bits
        ("nRF52840", 8192, True),
        ("Espressif", 4092, True),
        ("MicroChip", 0xFFFF, True),
    ):
        if port.startswith(start):
            return limit, pauses
    return 0, False


class Bus:
    """`examine` and `grant` need the bus's lock. Nothing is held before `start`."""

    background = False
    best = IN_SPEC
    caveat = ""
    fix = "Use fewer pixels."

    def __init__(self, bus: "Any", spec: Spec) -> None:
        port = port_name()
        self._bus = bus
        self._spec = spec
        # An RP2 pauses after every byte in phase 0, and never in phase 1.
        self._phase = 1 if port.startswith("RP2") else 0
        self.limit, self.pauses = write_limit(port)

    def examine(self) -> None:
        if self.grant(_ODD_HZ) == _ODD_HZ:
            self.best, self.caveat = TOLERATED, UNKNOWN_CLOCK
        elif has_psram():
            self.best, self.caveat = TOLERATED, "From PSRAM, the bus sends with pauses."

    def grant(self, request: int) -> int:
        self._bus.configure(baudrate=request, polarity=0, phase=self._phase, bits=8)
        try:
            return int(self._bus.frequency)
        except (AttributeError, NotImplementedError):
            return request

    def holding(self, action: "Any") -> "Any":
        self._lock()
        try:
            return action()
        finally:
            self._bus.unlock()

    def _lock(self) -> None:
        for _ in range(100):
            if self._bus.try_lock():
                return
            time.sleep(0.01)
        raise RuntimeError(LOCKED)

    def start(self, plan: Plan) -> None:
        from .spi_encoder import Encoder

        self._request = plan.request
        self._encode = Encoder(plan, self._spec.timing.idle_high, self._spec.pixel_bytes).encode

    def _transfer(self, coded: "Any") -> None:
        self._bus.configure(baudrate=self._request, polarity=0, phase=self._phase, bits=8)
        self._bus.write(coded)

    def write(self, frame: bytearray) -> None:
        coded = self._encode(frame)
        self._lock()  # `holding` would need a closure, which allocates
        try:
            self._transfer(coded)
        finally:
            self._bus.unlock()

    def wait(self) -> None:
        """Every write ends with the reset."""

    deinit = wait
