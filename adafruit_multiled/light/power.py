# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a frame draws, from the chip's figures, and the limit on it."""

from ..checks import number
from ..runtime import twin
from ..spec import Spec

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_levels = twin("levels")


class Meter:
    """Adds up a frame's levels, and turns their total into mA."""

    def __init__(self, spec: Spec, channel_current: float, idle_current: float) -> None:
        for name, value in (("channel_current", channel_current), ("idle_current", idle_current)):
            if not 0 <= number(name, value, "20 (mA)") <= 100_000:
                raise ValueError(f"{name} is in mA, from 0 to 100,000, and can't be {value!r}.")
        self.spec = spec
        self.idle = spec.n * idle_current
        self.full = 0xFFFF if spec.channel_bytes > 1 else 0xFF
        self._channel_current = channel_current

    def total(self, levels: "Any") -> int:
        if self.spec.channel_bytes > 1:
            return int(_levels.wide_total(levels))
        if self.spec.in_series:
            return int(_levels.series_total(levels))
        return sum(levels)

    def milliamps(self, total: int) -> float:
        return self.idle + total / self.full * self._channel_current

    def measure(self, levels: "Any") -> float:
        total = self.total(levels)
        if self.spec.reserves_ff:
            total -= sum([levels[at] == 0xFF for at in range(0, len(levels), 3)])
        return self.milliamps(total)

    def scaler(self) -> "Any":
        return _levels.Scaler(self.spec.n * self.spec.pixel_bytes, self.full > 0xFF)


def check_limit(limit: object, idle: float, pixels: int) -> float:
    allowed = number("max_current", limit, "500 (mA)")
    if not allowed >= idle:  # written so that NaN fails too
        why = f"these {pixels} pixels draw {idle:g} mA even when dark, so {limit!r} can't be kept"
        if not pixels:  # a new Supply
            why = f"can't be {limit!r}"
        raise ValueError(f"max_current is in mA, and {why}. For 2 amps, write 2000.")
    return allowed


class Limiter:
    """Dims a frame that would draw too much, all channels by one factor.

    A Supply's share has the same methods.
    """

    def __init__(self, limit: object, meter: Meter, put_out: "Any") -> None:
        self._meter = meter
        self._put_out = put_out
        self._budget = self._largest_total(check_limit(limit, meter.idle, meter.spec.n))
        self._scaler = meter.scaler()

    def _largest_total(self, allowed: float) -> int:
        # A search, where a division could round to a total that `milliamps` puts over the limit.
        meter = self._meter
        low, high = 0, meter.spec.n * len(meter.spec.order) * meter.full
        while low < high:
            middle = high - (high - low) // 2
            if meter.milliamps(middle) <= allowed:
                low = middle
            else:
                high = middle - 1
        return low

    def look(self, levels: "Any") -> "Any":
        meter, scaler = self._meter, self._scaler
        total = meter.total(levels)
        budget = self._budget
        if total <= budget:
            return levels
        # Stay under 2**30. Every rounding here is towards less light.
        while total > 0xFFFF:
            total = (total + 1) >> 1
            budget >>= 1
        factor = (budget << 14) // total
        if meter.spec.channel_bytes > 1:
            return scaler.wide(levels, factor)
        # Eight bits, as PixelBuf scales. It rounds each level down, so the next step often fits.
        brighter = scaler.narrow(levels, (factor >> 6) + 1)
        if meter.total(brighter) <= self._budget:
            return brighter
        return scaler.narrow(levels, factor >> 6)

    def send(self, levels: "Any") -> None:
        self._put_out(self.look(levels))

    def start(self, replaced: "Any") -> "Limiter":
        return self

    def stop(self) -> None:
        """A limit of one's own shares nothing."""

    prepare = latched = make_room = stop


def limiter_for(limit: "Any", spec: Spec, currents: "Any", calls: "Any") -> "Any":
    """`calls` are the strip's: look, put out and latch; and its Source."""
    meter = Meter(spec, *currents)
    if hasattr(limit, "_share"):
        return limit._share(meter, calls)
    return Limiter(limit, meter, calls[1])
