# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The SPI clock and symbol that suit a chip best, among the clocks that a bus really grants.

A symbol is the run of SPI bits, called slots, that stands for one bit on the wire.
"""

from ..spec import Spec, margin, rank
from .grid import lengths, pulses_of, symbols, tick_of, to_ns

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_FASTEST_HZ = 24_000_000
_MOST_SLOTS = 24


class Plan:
    """One way to send a chip's frames: `zero` or `one` active slots out of `length`."""

    def __init__(self, request: int, hertz: int, zero: int, one: int, length: int) -> None:
        self.request = request
        self.hertz = hertz
        self.zero = zero
        self.one = one
        self.length = length
        self.tick = tick_of(hertz)
        self.pulses = pulses_of((zero, length - zero, one, length - one), self.tick)
        # Then every byte ends at rest, so a pause between bytes can't stretch a first pulse.
        self.survives_pause = length in (4, 8)

    def lay_out(self, spec: Spec) -> None:
        """Work out the bytes of rest at each end and between pixels, and the size of a write."""
        # Even, to align 16-bit words. At least 48: a Pi pauses between bytes in writes under 96.
        self.rest = max(48, (spec.timing.reset_us * 125 // (self.tick // 1000) + 2) & ~1)
        self.gap = (spec.gap_us * 125_000 + self.tick // 2) // self.tick
        self.gap_ns = to_ns(8 * self.gap, self.tick)
        self.gap_fits = abs(self.gap_ns - spec.gap_us * 1000) <= 150  # the sheet's tolerance
        self.total = 2 * self.rest + spec.size * self.length + self.gap * (spec.n - 1)

    def encode_byte(self, value: int, idle_high: bool) -> bytes:
        """The `length` SPI bytes that send one byte."""
        coded = bytearray([0xFF if idle_high else 0] * self.length)
        for bit in range(8):
            first = bit * self.length
            for slot in range(first, first + (self.one if value << bit & 0x80 else self.zero)):
                coded[slot >> 3] ^= 0x80 >> (slot & 7)
        return bytes(coded)


def solve(spec: Spec, grant: "Callable[[int], int]", limit: "int | None" = None) -> "Plan | None":
    """The best plan whose write fits in `limit` bytes. `grant` maps a request to the real clock."""
    timing = spec.timing
    zero, one = symbols(timing)
    best = None
    best_score: "tuple[int, ...]" = ()
    request = _FASTEST_HZ
    # One slot must still read as a 0.
    slowest = 1_000_000_000 // max(zero.high[1], one.high[0])
    hertz = 0
    while request >= slowest:
        previous, hertz = hertz, grant(request)
        if hertz != previous and slowest <= hertz <= _FASTEST_HZ:
            tick = tick_of(hertz)
            for length in set(lengths(zero, one, tick)) | {4, 8}:
                if length > _MOST_SLOTS:
                    continue
                plan = Plan(
                    request, hertz, zero.split(length, tick)[1], one.split(length, tick)[1], length
                )
                plan.lay_out(spec)
                score = (
                    rank(timing, plan.pulses),
                    plan.gap_fits,
                    # Among the others the shortest wins, since it needs the least memory.
                    0 if plan.survives_pause else -length,
                    margin(timing, plan.pulses),
                    -length,
                )
                if score[0] and score > best_score and (limit is None or plan.total <= limit):
                    best, best_score = plan, score
        request = min(request, hertz)
        request -= request // 128 + 1
    return best
