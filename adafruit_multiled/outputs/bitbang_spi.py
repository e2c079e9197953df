# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over an SPI bus's data line."""

import time

from .. import _ON_HOST
from ..timing import IN_SPEC, TOLERATED, rank
from . import Output
from .ports import port_name
from .spi_solver import solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *

if TYPE_CHECKING or _ON_HOST:
    from ..host.spi_encoder import ColumnEncoder as Encoder
else:
    from .spi_encoder import Encoder


class SPIOutput(Output):
    """Makes the chip's pulses on the MOSI pin of an SPI bus.

    LEDs have no chip select, so nothing else may use the bus.

    :param bus: a ``busio.SPI``, or anything with its methods. It stays yours to deinit.
    """

    _route = "SPI"

    def __init__(self, bus: "Any") -> None:
        if not hasattr(bus, "try_lock"):
            raise TypeError(f"SPIOutput needs an SPI bus, such as board.SPI(), not {bus!r}.")
        self._bus = bus

    def _claim(self, timing: "Timing", size: int, worst: int, extras: "Extras | None") -> None:
        if extras and extras.backup_pin is not None:
            raise RuntimeError(f"SPI: it can't send {extras}")
        port = port_name()
        # An RP2 pauses after every byte in phase 0, and never in phase 1.
        self._phase = 1 if port.startswith("RP2") else 0
        self._clock_known = True
        grant, limit, fix, caveat = self._grant, None, "", ""
        if port.startswith("STM32"):
            limit, fix = 0xFFFF, "Use fewer pixels."  # its driver cuts the length to 16 bits
        if _ON_HOST:
            from ..host.spidev import describe_bus

            spidev = describe_bus(self._bus)
            if spidev:
                grant, limit, fix, caveat = spidev.grant, spidev.limit, spidev.fix, spidev.caveat
                self._clock_known = spidev.core_hz is not None
        self._lock()
        try:
            best = plan = solve(timing, grant, size, extras)
            if best and limit and best.total > limit:
                plan = solve(timing, grant, size, extras, limit)
        finally:
            self._bus.unlock()
        if best is None:
            raise RuntimeError(
                "SPI: none of this bus's clocks gives pulses that the chip can read."
            )
        too_big = f"A frame needs {best.total} bytes, and one write holds {limit}. {fix}"
        if plan is None:
            raise RuntimeError("SPI: " + too_big)
        if rank(timing, plan.pulses) < rank(timing, best.pulses):
            caveat += " A longer symbol would be in spec. " + too_big
        self._describe(plan, caveat)
        self._judge(timing, plan.pulses, worst, IN_SPEC if self._clock_known else TOLERATED)
        self._request = plan.request
        self._encode = Encoder(plan, timing.idle_high, extras.pixel_bytes if extras else 0).encode

    def _describe(self, plan: "Plan", caveat: str) -> None:
        self._route = (
            f"SPI at {plan.hertz // 1000} kHz, {plan.zero} or {plan.one} of {plan.length} slots"
        )
        if not plan.survives_pause:
            caveat += " This symbol needs a bus that does not pause between bytes."
        if not plan.gap_fits:
            caveat += f" The nearest pixel gap that this bus can make is {plan.gap_ns} ns."
        self._caveat = caveat.strip()

    def _grant(self, request: int) -> int:
        self._bus.configure(baudrate=request, polarity=0, phase=self._phase, bits=8)
        try:
            return int(self._bus.frequency)
        except (AttributeError, NotImplementedError):
            self._clock_known = False
            return request

    def _lock(self) -> None:
        for _ in range(100):
            if self._bus.try_lock():
                return
            time.sleep(0.01)
        raise RuntimeError(
            "SPI: the bus has been locked for a second. Unlock it, and give the LEDs a bus of"
            " their own: they have no chip select."
        )

    def _write(self, frame: bytearray) -> None:
        coded = self._encode(frame)
        bus = self._bus
        self._lock()
        try:
            bus.configure(baudrate=self._request, polarity=0, phase=self._phase, bits=8)
            bus.write(coded)
        finally:
            bus.unlock()


class BoardSPIOutput(SPIOutput):
    """The fallback for a strip on ``board.MOSI``: it makes a bus of its own, and frees it."""

    def __init__(self, board: "Any") -> None:
        self._board = board

    def _claim(self, timing: "Timing", size: int, worst: int, extras: "Extras | None") -> None:
        import busio

        board = self._board
        try:
            self._bus = busio.SPI(getattr(board, "SCK", None) or board.SCLK, MOSI=board.MOSI)
        except (ValueError, OSError, AttributeError) as error:
            raise RuntimeError(f"SPI: the bus is in use or not enabled ({error}).") from None
        self._held.append(self._bus)
        super()._claim(timing, size, worst, extras)
