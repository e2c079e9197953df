# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The limit for any chip, at the platform's best speed."""

from ..checks import check_limit
from ..timing import ON_CPYTHON
from .metering import meter_of

if ON_CPYTHON:
    from ..on_cpython.power import scaler_for
else:
    from ..on_board.power import scaler_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..contracts import Limit, Limited


def limiter_for(pixels: "Limited", limit: object, plain: "Any") -> "Limit":
    """`plain` is the class that gets better parts here."""
    if hasattr(limit, "_admit"):  # a Supply
        return limit._admit(pixels)  # type: ignore[no-any-return]
    meter = meter_of(pixels)
    allowed = check_limit(limit, meter.idle, meter.n)
    allowed = limit if isinstance(limit, int) else allowed
    limiter = plain(allowed, meter.idle, meter.currents[0], pixels._write)
    if not meter.is_plain:
        limiter.demand = meter.demand
    scaler = scaler_for(meter.size, meter.wide)
    limiter.keep, limiter.dim = scaler.keep, scaler.dim
    if meter.wide:
        limiter.step = 0
    return limiter  # type: ignore[no-any-return]
