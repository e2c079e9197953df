# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The output over an SPI bus's data line."""

from __future__ import annotations

from .. import PORT
from ..verdict import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...contracts import Chip, SPIBus, Wire


class SPIOutput(Output):
    """Makes the chip's pulses on the MOSI pin of an SPI bus.

    LEDs have no chip select, so nothing else may use the bus.

    :param bus: a ``busio.SPI``, or anything with its methods. It stays yours to deinit.
    """

    _route = "SPI"
    _target: SPIBus

    def __init__(self, bus: SPIBus) -> None:
        if not hasattr(bus, "try_lock"):
            raise TypeError(f"SPIOutput needs an SPI bus, such as board.SPI(), not {bus!r}.")
        self._target = bus

    def _claim(self, strip: Chip, worst: int) -> Wire:
        if "SAMD21" in PORT:
            from ..spi_samd21 import SPIWire

            return SPIWire(self, strip, worst)
        from .claim import claim

        return claim(self, strip, worst)
