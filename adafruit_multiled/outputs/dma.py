# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over a Raspberry Pi's PWM or PCM."""

from ..spec import Unsuitable, require
from ..timing import ON_CPYTHON
from ..waveforms.dma_solver import best_verdict
from . import Output

if ON_CPYTHON:
    from ..on_cpython.dma import open_dma
else:
    from ..on_board.dma import open_dma

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Pulses, Wire
    from ..spec import Spec


class DMAOutput(Output):
    """Drives ``rpi_ws281x`` directly, on a Raspberry Pi Zero to 4. It needs root.

    Three strips can send at once: one on ``D12`` or ``D18``, one on ``D13`` or ``D19``, and one on
    ``D21``. The first two share a clock.

    :param pin: the data pin.
    """

    _route = "DMA"

    def _claim(self, spec: "Spec", worst: int) -> "Wire":
        if spec.gap_us or spec.backup_pin is not None:
            from .advice import cannot_send

            raise Unsuitable(cannot_send(self._route, spec.features))
        idle_high, best = spec.timing.idle_high, best_verdict(spec.timing)
        self._caveat = "That the line rests high is inferred, not documented." if idle_high else ""

        def judge(pulses: "Pulses") -> None:
            require(self, self._judge(spec.timing, [pulses], best), worst)

        wire = open_dma(self._target, spec, self._held, judge)
        self.background = spec.background
        return wire
