# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The rest of the choice, once neopixel_write is passed over: PIO, SPI, then a last resort."""

from ..timing import IN_SPEC, UNFIT
from .find_pio import pio_module
from .native import NativeOutput
from .report import refusal, warn_unfit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


def _pio(pin: "Any") -> "Output":
    pio_module()  # first, so that a board without PIO loads none of its code
    from .bitbang_pio import PIOOutput

    return PIOOutput(pin)


def _spi(pin: "Any") -> "Output":
    try:
        import board
    except (ImportError, NotImplementedError, RuntimeError):
        raise RuntimeError("SPI: this computer has no board module.") from None
    if getattr(board, "MOSI", None) != pin:
        raise RuntimeError("SPI: the pin is not board.MOSI.")
    from .bitbang_spi import BoardSPIOutput

    return BoardSPIOutput(board)


def open_fallback(
    pin: "Any", timing: "Timing", size: int, worst: int, extras: "Extras | None", reason: str
) -> "Output":
    """`reason` says why neopixel_write was passed over."""
    reasons = [reason]
    for make in (_pio, _spi):
        try:
            output = make(pin)
            output._open(timing, size, worst, extras)
            return output
        except (ImportError, RuntimeError) as error:
            reasons.append(str(error))
    if worst != IN_SPEC:
        output = NativeOutput(pin)
        try:
            output._open(timing, size, UNFIT, extras)
        except RuntimeError as error:
            reasons[0] = str(error)
        else:
            warn_unfit(output, reasons[1:])
            return output
    raise refusal(reasons, worst == IN_SPEC)
