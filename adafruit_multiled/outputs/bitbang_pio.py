# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over a PIO state machine."""

from . import Output
from .find_pio import pio_module
from .grid import pulses_of, tick_of
from .pio_solver import solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class PIOOutput(Output):
    """Makes the chip's own pulses with PIO, on any pin of an RP2040, RP2350 or Pi 5.

    It holds one state machine until ``deinit``.

    :param pin: the data pin.
    """

    _route = "PIO"

    def __init__(self, pin: "Any") -> None:
        self._pin = pin

    def _claim(self, timing: "Timing", size: int, worst: int, extras: "Extras | None") -> None:
        pio = pio_module()
        import microcontroller

        self._delay = microcontroller.delay_us
        on_pi5 = pio.__name__ == "adafruit_rp1pio"
        if on_pi5:
            from ..host.rp1 import RP1

            pio = RP1(pio)
        first_pin, masks = self._place_pins(pio, extras)
        gap_us = extras.gap_us if extras else 0
        system_hz = pio.SYSTEM_HZ if on_pi5 else microcontroller.cpu.frequency
        hertz, counts, program = solve(timing, system_hz, on_pi5, masks, gap_us)
        self._tagger: Any = None
        if extras:
            from .pio_tags import Tagger

            self._tagger = Tagger(size, extras)
        try:
            self._machine = pio.StateMachine(
                program,
                hertz,
                first_sideset_pin=first_pin,
                sideset_pin_count=2 if masks[1] else 1,
                initial_sideset_pin_state=masks[0] | masks[1] if timing.idle_high else 0,
                auto_pull=True,
                pull_threshold=8,
                out_shift_right=False,
                user_interruptible=False,
            )
        except RuntimeError as error:
            raise RuntimeError(f"PIO: {error}.") from None
        self._held.append(self._machine)
        pulses = pulses_of(counts, tick_of(int(self._machine.frequency)))
        self._judge(timing, pulses, worst)
        if on_pi5:
            self._machine.expect(pulses, gap_us)
        # The machine stalls a little before the end of the last bit.
        self._reset_us = timing.reset_us + 5
        self._power_up(self._pin)

    def _place_pins(self, pio: "Any", extras: "Extras | None") -> "tuple[Any, tuple[int, int]]":
        """The first side-set pin, and the side-set masks of the data and the backup pin."""
        if not extras or extras.backup_pin is None:
            return self._pin, (1, 0)
        if pio.pins_are_sequential([self._pin, extras.backup_pin]):
            return self._pin, (1, 2)
        if pio.pins_are_sequential([extras.backup_pin, self._pin]):
            return extras.backup_pin, (2, 1)
        raise RuntimeError(f"PIO: on these two pins it can't send {extras}")

    def _write(self, frame: bytearray) -> None:
        # Before the frame: a wait after it could be skipped by Ctrl-C.
        self._delay(self._reset_us)
        self._machine.write(self._tagger.encode(frame) if self._tagger else frame)

    def _deinit(self) -> None:
        try:
            self._delay(self._reset_us)  # the last frame latches before the pin floats
        finally:
            super()._deinit()
