# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Opening ``neopixel_write``, with the reason where it can't serve."""

from ..spec import Unsuitable, require
from ..timing import ON_CPYTHON

if ON_CPYTHON:
    from ..on_cpython.native import native_wire
else:
    from ..on_board.native import native_wire

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def claim(output: "c.Output", spec: "c.Spec", worst: int) -> "c.Wire":
    if spec.timing.idle_high or spec.gap_us or spec.backup_pin is not None:
        from .advice import cannot_send

        raise Unsuitable(cannot_send(output._route, spec.features))
    wire = native_wire(output._target, spec)
    figures = wire.figures
    if figures and 0 < figures[0][5] < spec.size:
        raise Unsuitable(f"neopixel_write: it takes {figures[0][5]} bytes. Use fewer pixels.")
    output._caveat = wire.caveat if figures else "These pulses are assumed."
    choices = [row[:4] for row in figures] or [(300, 900, 700, 500)]
    require(output, output._judge(spec.timing, choices, 2 if figures else 1), worst)
    wire.claim(output._held)
    return wire
