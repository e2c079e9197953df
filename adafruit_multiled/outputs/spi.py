# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over an SPI bus's data line."""

from ..spec import Unsuitable, require
from ..timing import ON_CPYTHON
from . import Output

if ON_CPYTHON:
    from ..on_cpython.spi import SPIWire
    from ..on_cpython.spi_clock import plan_for
else:
    from ..on_board.spi import SPIWire
    from ..on_board.spi_clock import plan_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Spec, SPIBus, Wire


class SPIOutput(Output):
    """Makes the chip's pulses on the MOSI pin of an SPI bus.

    LEDs have no chip select, so nothing else may use the bus.

    :param bus: a ``busio.SPI``, or anything with its methods. It stays yours to deinit.
    """

    _route = "SPI"
    _target: "SPIBus"

    def __init__(self, bus: "SPIBus") -> None:
        if not hasattr(bus, "try_lock"):
            raise TypeError(f"SPIOutput needs an SPI bus, such as board.SPI(), not {bus!r}.")
        self._target = bus

    def _claim(self, spec: "Spec", worst: int) -> "Wire":
        if spec.backup_pin is not None:
            from .advice import cannot_send

            raise Unsuitable(cannot_send("SPI", spec.features))
        plan = plan_for(self._target, spec)
        self._route, self._caveat = plan.route, plan.caveat.strip()
        require(self, self._judge(spec.timing, [plan.pulses], plan.best), worst)
        wire = SPIWire(self._target, spec, plan)
        self._held.append(wire)
        self.background = wire.background
        return wire
