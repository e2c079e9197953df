# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Makes a Pi 5's ``adafruit_rp1pio`` behave like the part of ``rp2pio`` that PIOOutput uses."""

from __future__ import annotations

import time
from array import array
from typing import TYPE_CHECKING, Any

from ..outputs.pio_program import NOP
from .blinka import check_pio_device
from .computer import ctrl_c_deferred

if TYPE_CHECKING:
    from ..timing import Pulses

_QUEUED_BYTES = 17  # a joined FIFO and the shift register


class RP1:
    SYSTEM_HZ = 200_000_000

    def __init__(self, module: Any) -> None:
        self._module = module

    @staticmethod
    def pins_are_sequential(pins: list[Any]) -> bool:
        return bool(pins[0].id + 1 == pins[1].id)

    def StateMachine(self, program: array[int], frequency: int, **options: Any) -> _Machine:
        check_pio_device("Pi 5")
        # The first instruction sets the level at rest, and `write` holds Ctrl-C back.
        del options["initial_sideset_pin_state"], options["user_interruptible"]
        # `init` is optional by its default, but not by its type.
        return _Machine(
            self._module.StateMachine(program, frequency, init=array("H", [NOP]), **options)
        )


class _Machine:
    def __init__(self, machine: Any) -> None:
        self._machine = machine
        self.frequency = machine.frequency
        self.deinit = machine.deinit

    def expect(self, pulses: Pulses, gap_us: int) -> None:
        """Learn how long the bytes that are still queued when a write returns can take."""
        bit_ns = max(pulses[0] + pulses[1], pulses[2] + pulses[3])
        self._drain_s = _QUEUED_BYTES * (8 * bit_ns / 1e9 + gap_us / 1e6)

    def write(self, buffer: bytearray) -> None:
        with ctrl_c_deferred():
            self._machine.write(buffer)
            time.sleep(self._drain_s)
