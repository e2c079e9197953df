# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over a Raspberry Pi's PWM or PCM."""

from ..runtime import twin
from ..spec import IN_SPEC, TOLERATED, Spec
from . import Output


class DMAOutput(Output):
    """Drives ``rpi_ws281x`` directly, on a Raspberry Pi Zero to 4. It needs root.

    Three strips can send at once: one on ``D12`` or ``D18``, one on ``D13`` or ``D19``, and one on
    ``D21``. The first two share a clock.

    :param pin: the data pin.
    """

    _route = "DMA"

    def _claim(self, spec: Spec, worst: int) -> None:
        if spec.gap_us or spec.backup_pin is not None:
            from .report import cannot_send

            raise cannot_send(self._route, spec)
        idle_high = spec.timing.idle_high
        self._caveat = "That the line rests high is inferred, not documented." if idle_high else ""
        best = TOLERATED if idle_high else IN_SPEC
        lane = self._line = twin("dma").Lane(self._target, spec)
        self._held.append(lane)
        lane.attach(lambda pulses: self._judge(pulses, worst, best))
        self.background = spec.background
