# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A strip's own current limit on any chip, and the change from one limit to another."""

from __future__ import annotations

from ..checks import check_limit
from ..host import ON_CPYTHON
from .meter import meter_of
from .picture import Picture, fit, next_seed_of, seed_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class Limiter:
    """Dims all channels by one factor."""

    def __init__(self, strip: c.Limited, limit: object) -> None:
        meter = self._meter = meter_of(strip)
        allowed = check_limit(limit, meter.idle, meter.n)
        self.max_current = limit if isinstance(limit, int) else allowed
        self._strip, self._pictures = strip, [Picture(meter)]

    def fit(self, frame: bytearray, seed: int = 0) -> bytearray:
        demand = self._meter.demand(frame)
        if self._meter.idle + self._meter.spare + demand <= self.max_current:
            return frame
        # On CPython, another thread or a signal handler may be in here too.
        pictures = [Picture(self._meter)] if ON_CPYTHON else self._pictures
        pictures[0].keep(frame, seed or seed_of(self._strip), demand)
        return pictures[0].frame(fit(pictures, self.max_current))


def member_of(strip: c.Limited) -> c.Member | None:
    return strip._limiter if _is_supply(strip.max_current) else None


def _is_supply(limit: object) -> c.TypeGuard[c.Supply]:
    return hasattr(limit, "max_current") and not hasattr(limit, "__len__")  # as a strip has


def estimate_any(strip: c.Limited, look: c.Callable[[], bytearray]) -> float:
    member, limiter = member_of(strip), strip._limiter
    if member:
        return member.estimate()
    levels = look()
    if isinstance(limiter, Limiter):
        levels = limiter.fit(levels, next_seed_of(strip))
    elif limiter:
        levels = limiter.fit(levels)
    return meter_of(strip).estimate(levels)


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
