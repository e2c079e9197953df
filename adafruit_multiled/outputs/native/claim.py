# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Opening ``neopixel_write`` on any port or computer, by that one's figures."""

from __future__ import annotations

from ...host import ON_CPYTHON
from ..spec import spec_of
from ..verdict import Output, Unsuitable
from .ports import native_figures

if ON_CPYTHON:
    from .wire_cpython import native_wire
else:
    from .wire import native_wire

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ... import contracts as c


def claim(output: Output, strip: c.Chip, worst: int) -> c.Wire:
    spec = spec_of(strip, False)
    if spec.timing.idle_high or spec.gap_us or spec.backup_pin is not None:
        from ..cannot import cannot_send

        raise Unsuitable(cannot_send(output._route, spec.features))
    wire = native_wire(output._target, spec, native_figures())
    figures = wire.figures
    if figures and 0 < figures[0][5] < spec.size:
        raise Unsuitable(f"neopixel_write: it takes {figures[0][5]} bytes. Use fewer pixels.")
    output._caveat = wire.caveat if figures else "These pulses are assumed."
    choices = [row[:4] for row in figures] or [(300, 900, 700, 500)]
    output._judge(spec.timing, choices, 2 if figures else 1, worst)
    wire.claim(output._held)
    return wire
