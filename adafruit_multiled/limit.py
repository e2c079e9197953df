# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A strip's own current limit."""

from .timing import PORT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c


def factor_for(limit: float, demand: float) -> int:
    """The most of `demand` that is sure to fit, in 16,384ths. One step more may fit too."""
    return int(16384 * limit / demand) if limit > 0 else 0


class Limiter:
    """Dims all channels by one factor. Except on a SAMD21, `light.power` fits faster parts."""

    step = 64  # an 8-bit level is scaled by 256ths, as PixelBuf does it
    keep = None  # type: c.Keep | None

    def __init__(self, limit: float, idle: float, channel_current: float, write: "c.Send") -> None:
        self.limit, self.idle, self.channel_current, self._write = (
            limit,
            idle,
            channel_current,
            write,
        )

    def demand(self, frame: bytearray) -> float:
        return sum(frame) / 255 * self.channel_current

    def dim(self, frame: bytearray, factor: int) -> bytearray:
        buffer = self.buffer  # type: ignore[attr-defined]
        for index in range(len(frame)):
            buffer[index] = frame[index] * (factor >> 6) >> 8
        return buffer  # type: ignore[no-any-return]

    def fit(self, frame: bytearray) -> bytearray:
        demand = self.demand(frame)
        if self.idle + demand <= self.limit:
            return frame
        factor = factor_for(self.limit - self.idle, demand)
        if self.keep:
            frame = self.keep(frame)
        if self.step:
            dimmed = self.dim(frame, factor + self.step)
            if self.idle + self.demand(dimmed) <= self.limit:
                return dimmed
        return self.dim(frame, factor)

    def send(self, frame: bytearray) -> None:
        self._write(self.fit(frame))


def apply(strip: "c.Limited", limit: "c.Any") -> None:
    channel_current, idle = strip.channel_current, strip.idle_current
    is_usual = PORT == "Atm" and not strip._features()
    for value in (limit, channel_current, idle):
        is_usual = is_usual and type(value) in (int, float) and value >= 0  # type: ignore[operator]
    if is_usual and limit >= idle * len(strip):
        limit = Limiter(limit, idle * len(strip), channel_current, strip._write)  # type: ignore[arg-type]
        limit.buffer = bytearray(len(strip) * strip.bpp)
    elif limit is not None:
        from .light.power import limiter_for

        limit = limiter_for(strip, limit, Limiter)
    before, strip._limiter = strip._limiter, limit
    try:
        if strip.auto_write:
            strip.show()
    finally:
        for value in (limit, before):
            if hasattr(value, "settle"):  # a Supply must know who came or left
                value.settle()  # type: ignore[union-attr]
