# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Opening a bus by the general solver, which asks it for its clocks."""

from __future__ import annotations

from ...host import ON_CPYTHON
from ..port import port_name
from ..spec import spec_of
from ..verdict import Output, Unsuitable
from .solver import doubted

if ON_CPYTHON:
    from .clock_cpython import plan_for
    from .wire_cpython import SPIWire
else:
    from .clock import plan_for
    from .wire import SPIWire

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ... import contracts as c


def claim(output: Output, strip: c.Chip, worst: int) -> c.Wire:
    spec = spec_of(strip, output._wished)
    if spec.backup_pin is not None:
        from ..cannot import cannot_send

        raise Unsuitable(cannot_send("SPI", spec.features))
    plan = plan_for(output._target, spec)
    if spec.timing.idle_high and port_name()[:3] != "RP2":  # only that is known to keep its level
        doubted(plan, " Between writes, this bus may let the line fall.")
    output._route, output._caveat = plan.route, plan.caveat.strip()
    output._judge(spec.timing, [plan.pulses], plan.best, worst)
    wire = SPIWire(output._target, spec, plan)
    output._held.append(wire)
    output.background = wire.background
    return wire
