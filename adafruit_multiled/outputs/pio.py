# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over a PIO state machine."""

from ..runtime import twin
from ..spec import Spec
from ..waveforms.grid import pulses_of, tick_of
from ..waveforms.pio_solver import solve_once
from . import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PIOOutput(Output):
    """Makes the chip's own pulses with PIO, on any pin of an RP2040, RP2350 or Pi 5.

    It holds one state machine until ``deinit``.

    :param pin: the data pin.
    """

    _route = "PIO"

    @property
    def background(self) -> bool:  # type: ignore[override]
        return self.verdict is not None and bool(self._line.background)

    def _claim(self, spec: Spec, worst: int) -> None:
        machine = self._line = twin("pio").machine_for(spec, worst)
        first_pin, masks = self._place_pins(machine.adjacent, spec)
        hertz, counts, program = solve_once(
            spec.timing, machine.system_hz, machine.round_only, masks, spec.gap_us, machine.tag_bits
        )
        pulses = pulses_of(counts, tick_of(hertz))
        self._caveat = machine.caveat(first_pin)
        self._judge(pulses, worst, machine.best)
        self._held.append(machine)
        machine.start(program, hertz, first_pin, 2 if masks[1] else 1, pulses)
        self._power_up()

    def _place_pins(self, adjacent: "Any", spec: Spec) -> "tuple[Any, tuple[int, int]]":
        """The first side-set pin, and the side-set masks of the data and the backup pin."""
        pin, backup = self._target, spec.backup_pin
        if backup is None:
            return pin, (1, 0)
        if adjacent([pin, backup]):
            return pin, (1, 2)
        if adjacent([backup, pin]):
            return backup, (2, 1)
        from .report import cannot_send

        raise cannot_send("PIO on these two pins", spec)
