# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over ``neopixel_write``."""

from ..runtime import twin
from ..spec import IN_SPEC, TOLERATED, Spec, Unsuitable
from . import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class NativeOutput(Output):
    """Sends through the platform's ``neopixel_write``, whose pulses are fixed.

    :param pin: the data pin.
    """

    _route = "neopixel_write"

    def _claim(self, spec: Spec, worst: int) -> None:
        if spec.timing.idle_high or spec.gap_us or spec.backup_pin is not None:
            from .report import cannot_send

            raise cannot_send(self._route, spec)
        line = self._line = twin().Line(self._target, spec)
        figures = line.figures
        self._caveat = line.caveat if figures else "These pulses are assumed."
        self._judge((figures or (300, 900, 700, 500))[:4], worst, IN_SPEC if figures else TOLERATED)
        line.claim(self._held)
        self._power_up()


def open_usual(pin: "Any", spec: Spec, strict: bool) -> "NativeOutput | None":
    """What the choice of routes nearly always ends in, so that a board need not load it."""
    if not (spec.background or isinstance(pin, Output) or hasattr(pin, "try_lock")):
        output = NativeOutput(pin)
        try:
            output._open(spec, IN_SPEC if strict else TOLERATED)
            if not output._line.caveat:  # else another route may come first on this pin
                return output
            output._free()
        except Unsuitable:
            pass
    return None
