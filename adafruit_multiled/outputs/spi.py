# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over an SPI bus's data line."""

from ..runtime import twin
from ..spec import UNFIT, Spec, Unsuitable, rank
from ..waveforms.spi_solver import Plan, solve
from . import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class SPIOutput(Output):
    """Makes the chip's pulses on the MOSI pin of an SPI bus.

    LEDs have no chip select, so nothing else may use the bus.

    :param bus: a ``busio.SPI``, or anything with its methods. It stays yours to deinit.
    """

    _route = "SPI"

    def __init__(self, bus: "Any") -> None:
        if not hasattr(bus, "try_lock"):
            raise TypeError(f"SPIOutput needs an SPI bus, such as board.SPI(), not {bus!r}.")
        self._target = bus

    def _claim(self, spec: Spec, worst: int) -> None:
        if spec.backup_pin is not None:
            from .report import cannot_send

            raise cannot_send("SPI", spec)
        bus = self._line = twin("bus").Bus(self._target, spec)
        plan, best, caveat = bus.holding(lambda: self._plan(bus, spec))
        self._route = (
            f"SPI at {plan.hertz // 1000} kHz, {plan.zero} or {plan.one} of {plan.length} slots"
        )
        if not plan.survives_pause:
            caveat += " This symbol needs a bus that does not pause between bytes."
        if not plan.gap_fits:
            caveat += f" The nearest pixel gap that this bus can make is {plan.gap_ns} ns."
        self._caveat = caveat.strip()
        self._judge(plan.pulses, worst, best)
        self._held.append(bus)
        bus.start(plan)
        self.background = bus.background

    @staticmethod
    def _plan(bus: "Any", spec: Spec) -> "tuple[Plan, int, str]":
        """The plan, the best verdict that this bus allows it, and why."""
        bus.examine()
        ideal = solve(spec, bus.grant)
        if ideal is None:
            raise Unsuitable("SPI: none of this bus's clocks gives pulses that the chip can read.")
        if not bus.limit or ideal.total <= bus.limit:
            return ideal, bus.best, bus.caveat
        too_big = f" A frame needs {ideal.total} bytes, and one write holds {bus.limit}. {bus.fix}"
        plan = solve(spec, bus.grant, bus.limit)
        if plan is None:
            if not bus.pauses:
                raise Unsuitable("SPI:" + too_big)
            return ideal, UNFIT, bus.caveat + " The bus pauses within the frame." + too_big
        if rank(spec.timing, plan.pulses) < rank(spec.timing, ideal.pulses):
            return plan, bus.best, bus.caveat + " A longer symbol would be in spec." + too_big
        return plan, bus.best, bus.caveat


class BoardSPIOutput(SPIOutput):
    """The route for a strip on ``board.MOSI``: it makes a bus of its own, and frees it."""

    def __init__(self, board: "Any") -> None:
        self._board = board

    def _claim(self, spec: Spec, worst: int) -> None:
        import busio

        board = self._board
        try:
            self._target = busio.SPI(getattr(board, "SCK", None) or board.SCLK, MOSI=board.MOSI)
        except (ValueError, OSError, AttributeError) as error:
            raise Unsuitable(f"SPI: the bus is in use or not enabled ({error}).") from None
        self._held.append(self._target)
        super()._claim(spec, worst)
