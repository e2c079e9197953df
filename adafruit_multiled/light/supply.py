# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""One current limit for several strips.

No lock guards it, since a signal handler could interrupt the holder. A strip claims its current
first and looks at the others' claims after, so two that race can only get too little.
"""

from struct import pack_into

from .power import Meter, check_limit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _factor(room: float, demand: float) -> int:
    """The most 256ths of `demand` that fit. The slack is for a board's 30-bit floats."""
    if demand <= max(room, 0):
        return 256
    return max(int(256.0002 * room / demand), 0)


class Supply:
    """A current limit that strips share. Give it to each as its ``max_current``.

    The frames last sent to all of them never add up to more than the limit, and all are dimmed by
    one factor.

    :param float max_current: what the strips may draw together, in mA.
    """

    def __init__(self, max_current: float) -> None:
        self._pool = _Pool()
        self.max_current = max_current

    @property
    def max_current(self) -> float:
        """The limit in mA. Lowering it dims what is lit at once."""
        return self._limit

    @max_current.setter
    def max_current(self, limit: float) -> None:
        self._pool.set_limit(limit)
        self._limit = limit
        for share in self._pool.shares[:]:
            share.adapt()

    @property
    def estimated_current(self) -> float:
        """The mA that the strips will draw together once all are shown. An estimate."""
        looks = [(share, share.next_levels()) for share in self._pool.shares[:]]
        demand = sum([share.draw_of(levels) for share, levels in looks])
        factor = _factor(self._pool.budget(), demand)
        return sum([share.meter.measure(share.scaled(levels, factor)) for share, levels in looks])

    def __repr__(self) -> str:
        return f"Supply({self._limit!r})"

    def _share(self, meter: Meter, calls: "Any") -> "Share":
        # A strip that is given its Supply again must not count twice. Its Spec tells it apart.
        others = [other for other in self._pool.meters() if other.spec is not meter.spec]
        _check(self._limit, others + [meter])
        return Share(self._pool, meter, calls)


def _check(limit: object, meters: "list[Meter]") -> float:
    idle = sum([meter.idle for meter in meters])
    return check_limit(limit, idle, sum([meter.spec.n for meter in meters]))


class _Pool:
    """The sums over all shares. Currents here leave out the idle draw."""

    def __init__(self) -> None:
        self.shares: "list[Share]" = []

    def meters(self) -> "list[Meter]":
        return [share.meter for share in self.shares[:]]

    def set_limit(self, limit: object) -> None:
        self._allowed = _check(limit, self.meters())

    def budget(self) -> float:
        return self._allowed - sum([share.meter.idle for share in self.shares[:]])

    def others(self, mine: "Share") -> "list[Share]":
        return [share for share in self.shares[:] if share is not mine]

    def common_factor(self, mine: "Share", demand: float) -> int:
        return _factor(self.budget(), demand + sum([share.demand for share in self.others(mine)]))

    def room(self, mine: "Share") -> float:
        return self.budget() - sum([share.held() for share in self.others(mine)])


class Share:
    """One strip's part of a Supply. It has the methods of a Limiter."""

    def __init__(self, pool: _Pool, meter: Meter, calls: "Any") -> None:
        self.meter = meter
        self.next_levels, self._put_out, self._latch, source = calls
        self._in_turn, self._auto_write = source.in_turn, source.auto_write
        self._pool = pool
        self._scaler = meter.scaler()
        self._picture = bytearray(meter.spec.n * meter.spec.pixel_bytes)  # last sent, unlimited
        self._format = f"{len(self._picture)}s"
        self._sent_factor: "int | None" = None
        self.demand = 0.0
        self._lit = 0.0  # the last frame sent
        self._lit_before = 0.0  # the one before, which stays lit until that has latched
        self._claims: "list[list[float]]" = []  # frames on their way to the output

    def start(self, replaced: "Any") -> "Share":
        if isinstance(replaced, Share):
            self.demand, self._lit, self._lit_before, self._sent_factor, picture = replaced.state()
            self._picture[:] = picture
        else:  # what it shows is unknown, and its pixels are the best guess
            self.demand = self._lit = self.draw_of(self.next_levels())
        self._pool.shares.append(self)
        return self

    def make_room(self) -> None:
        """Even when dark this strip draws something, which the others may be using."""
        for other in self._pool.others(self):
            other.adapt()
            other.settle()

    def state(self) -> "Any":
        return self.demand, self._lit, self._lit_before, self._sent_factor, self._picture

    def stop(self) -> None:
        if self in self._pool.shares:
            self._pool.shares.remove(self)

    def draw_of(self, levels: "Any") -> float:
        return self.meter.milliamps(self.meter.total(levels)) - self.meter.idle

    def scaled(self, levels: "Any", factor: int) -> "Any":
        if factor == 256:
            return levels
        if self.meter.spec.channel_bytes > 1:
            return self._scaler.wide(levels, factor << 6)
        return self._scaler.narrow(levels, factor)

    def held(self) -> float:
        # In the order in which a frame passes through them, so that a racing one is seen.
        return max([claim[0] for claim in self._claims[:]] + [self._lit, self._lit_before])

    def will_hold(self) -> float:
        return self._lit

    def prepare(self) -> "Share":
        self.demand = self.draw_of(self.next_levels())
        return self

    def rises(self) -> bool:
        return self.demand * self._pool.common_factor(self, self.demand) / 256 > self._lit

    def look(self, levels: "Any") -> "Any":
        pool, demand = self._pool, self.draw_of(levels)
        room = pool.budget() - sum([share.will_hold() for share in pool.others(self)])
        return self.scaled(levels, self._within(room, demand, pool.common_factor(self, demand)))

    def _within(self, room: float, demand: float, factor: int) -> int:
        # Drawing no more than now is always allowed, also just after the limit was lowered.
        return min(factor, _factor(max(room, self._lit if self._sent_factor else 0), demand))

    def send(self, levels: "Any") -> None:
        pool = self._pool
        demand = self.demand = self.draw_of(levels)
        factor = pool.common_factor(self, demand)
        claim = [demand * factor / 256]
        self._claims.append(claim)
        try:
            for other in pool.others(self):
                if self._within(pool.room(self), demand, factor) == factor:
                    break
                other.settle()
            factor = self._within(pool.room(self), demand, factor)
            claim[0] = demand * factor / 256
            if levels is not self._picture:
                pack_into(self._format, self._picture, 0, levels)
            self._put_out(self.scaled(levels, factor))
            self._lit_before, self._lit, self._sent_factor = self._lit, claim[0], factor
        except BaseException:
            self._lit = self.held()  # either frame may be the one that is lit
            raise
        finally:
            self._claims.remove(claim)

    def latched(self) -> None:
        self._lit_before = 0.0

    def settle(self) -> None:
        """Wait for a dimmer frame to latch, unless another thread is busy with this strip."""
        if self._lit_before > self._lit:
            self._in_turn(self._latch, False)

    def adapt(self) -> None:
        """Send the last picture again, if a new limit asks for that."""

        def resend() -> None:
            sent = self._sent_factor
            if sent is None or not self.demand or self not in self._pool.shares:
                return
            factor = self._pool.common_factor(self, self.demand)
            if factor < sent or (factor > sent and self._auto_write()):
                self.send(self._picture)

        self._in_turn(resend)
