# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The platforms that are known, and what each would send a chip, worked out without hardware."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Callable, NamedTuple

from ..outputs import pio_solver, spi_solver
from ..outputs.grid import pulses_of, tick_of
from ..outputs.ports import native_waveform
from ..timing import IN_SPEC, TOLERATED, VERDICTS, margin, rank
from .blinka import BACKENDS
from .computer import PI_3, PI_4, PI_5, U2IF
from .rp1 import RP1
from .spidev import CORE_CLOCKS, even_division

if TYPE_CHECKING:
    from .hints import Pulses, Timing


class Route(NamedTuple):
    name: str
    pulses: Pulses
    rank: int
    margin: int

    @property
    def verdict(self) -> str:
        return VERDICTS[self.rank]


class Platform(NamedTuple):
    name: str
    native: Sequence[int] | None
    spi_clock: Callable[[int], int] | None
    pio_hz: int | None = None

    def routes(self, timing: Timing) -> list[Route]:
        """Every route that can send at all, in the order in which they are tried."""
        found = []
        if self.native and not timing.idle_high:
            t0h, t0l, t1h, t1l = self.native[:4]
            found.append(("neopixel_write", (t0h, t0l, t1h, t1l)))
        if self.pio_hz:
            hertz, counts, _ = pio_solver.solve(timing, self.pio_hz, self.name == PI_5)
            found.append(("PIO", pulses_of(counts, tick_of(hertz))))
        plan = spi_solver.solve(timing, self.spi_clock) if self.spi_clock else None
        if plan:
            found.append(("SPI", plan.pulses))
        return [
            Route(name, pulses, rank(timing, pulses), margin(timing, pulses))
            for name, pulses in found
        ]


def chosen(routes: list[Route], strict: bool) -> Route | None:
    """The route that a strip on ``board.MOSI`` gets."""
    for route in routes:
        if route.rank >= (IN_SPEC if strict else TOLERATED):
            return route
    return routes[0] if routes and routes[0].name == "neopixel_write" and not strict else None


def _whole_division(source_hz: int, request: int) -> int:
    return source_hz // -(-source_hz // request)


def _halving(source_hz: int, request: int) -> int:
    while source_hz > request:
        source_hz //= 2
    return source_hz


def _pi(name: str, pio_hz: int | None = None) -> Platform:
    return Platform(
        name, BACKENDS[name].waveform, partial(even_division, CORE_CLOCKS[name][0]), pio_hz
    )


PLATFORMS = [
    Platform("RP2040", native_waveform("RP2040"), partial(even_division, 125_000_000), 125_000_000),
    Platform("RP2350", native_waveform("RP2350"), partial(even_division, 150_000_000), 150_000_000),
    Platform("ESP32", native_waveform("Espressif"), partial(_whole_division, 80_000_000)),
    Platform("SAMD21", native_waveform("Atmel"), partial(_whole_division, 24_000_000)),
    Platform("SAMD51", native_waveform("MicroChip"), partial(_whole_division, 24_000_000)),
    Platform("nRF52840", native_waveform("nRF52840"), partial(_halving, 32_000_000)),
    Platform("STM32F405", native_waveform("STM32F405"), partial(_halving, 42_000_000)),
    Platform("i.MX RT", native_waveform("NXP"), None),
    _pi(PI_3),
    _pi(PI_4),
    _pi(PI_5, RP1.SYSTEM_HZ),
    Platform(U2IF, BACKENDS[U2IF].waveform, None),
    Platform("FT232H", None, partial(_whole_division, 30_000_000)),
]
