# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The platforms that are known, and what each would send a chip, worked out without hardware."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Callable, NamedTuple

from ..on_board import native_figures
from ..on_cpython import rp1
from ..on_cpython.bus import ftdi_clock
from ..on_cpython.computer import PI_3, PI_4, PI_5, U2IF
from ..on_cpython.line import FIGURES
from ..on_cpython.spidev import CORE_CLOCKS, even_division
from ..on_cpython.ws281x import OSCILLATOR_KHZ
from ..outputs.choice import ORDER, attempts
from ..spec import IN_SPEC, TOLERATED, VERDICTS, Spec, Timing, margin, rank
from ..waveforms import dma_solver, pio_solver, spi_solver
from ..waveforms.grid import pulses_of, tick_of

if TYPE_CHECKING:
    from ..spec import Pulses

_NAMES = {"native": "neopixel_write", "pio": "PIO", "spi": "SPI", "dma": "DMA"}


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
    figures: Sequence[int] | None
    spi_clock: Callable[[int], int] | None
    pio_hz: int | None = None

    def native(self, timing: Timing) -> Pulses | None:
        if not self.figures or timing.idle_high:
            return None
        return self.figures[0], self.figures[1], self.figures[2], self.figures[3]

    def pio(self, timing: Timing) -> Pulses | None:
        if not self.pio_hz:
            return None
        hertz, counts, _ = pio_solver.solve(timing, self.pio_hz, self.name == PI_5)
        return pulses_of(counts, tick_of(hertz))

    def spi(self, timing: Timing) -> Pulses | None:
        spec = Spec(timing, 1, "RGB", False, lambda spec: None)
        plan = self.spi_clock and spi_solver.solve(spec, self.spi_clock)
        return plan.pulses if plan else None

    def dma(self, timing: Timing) -> Pulses | None:
        khz = OSCILLATOR_KHZ.get(self.name)
        return dma_solver.pulses_at(dma_solver.dividers(timing, khz)[0], khz) if khz else None

    def routes(self, timing: Timing) -> list[Route]:
        """Every route that can send at all, in the order in which they are tried."""
        found = []
        for route in ORDER:
            pulses = getattr(self, route)(timing)
            if pulses:
                best = TOLERATED if route == "dma" and timing.idle_high else IN_SPEC
                grade = min(rank(timing, pulses), best)
                found.append(Route(_NAMES[route], pulses, grade, margin(timing, pulses)))
        return found


def chosen(routes: list[Route], strict: bool) -> Route | None:
    """The route that a strip gets, on a pin that serves it."""
    by_name = {route.name: route for route in routes}
    for name, worst, _ in attempts(strict, False):
        route = by_name.get(_NAMES[name])
        if route and route.rank >= worst:
            return route
    return None


def _whole_division(source_hz: int, request: int) -> int:
    return source_hz // -(-source_hz // request)


def _halving(source_hz: int, request: int) -> int:
    while source_hz > request:
        source_hz //= 2
    return source_hz


def _pi(name: str, pio_hz: int | None = None) -> Platform:
    return Platform(name, FIGURES[name], partial(even_division, CORE_CLOCKS[name][0]), pio_hz)


PLATFORMS = [
    Platform("RP2040", native_figures("RP2040"), partial(even_division, 125_000_000), 125_000_000),
    Platform("RP2350", native_figures("RP2350"), partial(even_division, 150_000_000), 150_000_000),
    Platform("ESP32", native_figures("Espressif"), partial(_whole_division, 80_000_000)),
    Platform("SAMD21", native_figures("Atmel"), None),  # the SPI route doesn't fit its memory
    Platform("SAMD51", native_figures("MicroChip"), partial(_whole_division, 24_000_000)),
    Platform("nRF52840", native_figures("nRF52840"), partial(_halving, 32_000_000)),
    Platform("STM32F405", native_figures("STM32F405"), partial(_halving, 42_000_000)),
    Platform("i.MX RT", native_figures("NXP"), None),
    _pi(PI_3),
    _pi(PI_4),
    _pi(PI_5, rp1.SYSTEM_HZ),
    Platform(U2IF, FIGURES[U2IF], None),
    Platform("FT232H", None, ftdi_clock),
]
