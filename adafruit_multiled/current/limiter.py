# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A strip's own current limit on any chip, and the change from one limit to another."""

from __future__ import annotations

from ..checks import check_limit
from .meter import meter_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def factor_for(limit: float, demand: float) -> int:
    """The most of `demand` that is sure to fit, in 16,384ths. One step more may fit too."""
    return int(16384 * limit / demand) if limit > 0 else 0


class Limiter:
    """Dims all channels by one factor."""

    def __init__(self, strip: c.Limited, limit: object) -> None:
        meter = self._meter = meter_of(strip)
        allowed = check_limit(limit, meter.idle, meter.n)
        self.max_current = limit if isinstance(limit, int) else allowed
        self._scaler = meter.new_scaler()

    def fit(self, frame: bytearray) -> bytearray:
        meter, scaler = self._meter, self._scaler
        demand = meter.demand(frame)
        if meter.idle + demand <= self.max_current:
            return frame
        factor = factor_for(self.max_current - meter.idle, demand)
        frame = scaler.keep(frame)
        if not meter.wide:  # an 8-bit level is scaled by 256ths, as PixelBuf does it
            dimmed = scaler.dim(frame, factor + 64)
            if meter.idle + meter.demand(dimmed) <= self.max_current:
                return dimmed
        return scaler.dim(frame, factor)


def member_of(strip: c.Limited) -> c.Member | None:
    return strip._limiter if _is_supply(strip.max_current) else None


def _is_supply(limit: object) -> c.TypeGuard[c.Supply]:
    return hasattr(limit, "max_current") and not hasattr(limit, "__len__")  # as a strip has


def set_any_limit(strip: c.Limited, limit: object) -> None:
    """On a Supply, a Member stands in for both the limiter and the wire."""
    left, joined = member_of(strip), None
    wire = left.wire if left and strip._wire else strip._wire
    if _is_supply(limit):
        # A strip that stays keeps its Member, which knows what is lit.
        joined = left if left and left.max_current is limit else limit._admit(strip, wire)
        strip._limiter, strip._wire = joined, wire and joined
    else:
        strip._limiter, strip._wire = None if limit is None else Limiter(strip, limit), wire
    try:
        if strip.auto_write:
            strip.show()
    finally:
        for member in (joined, left):
            if member:
                member.settle()
