# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The table of routes, and the choice among them. A route loads only if it can serve the pin."""

from ..spec import Spec, Unsuitable
from ..timing import ON_CPYTHON
from . import NativeOutput, Output

if ON_CPYTHON:
    from ..on_cpython.routes import check_dma, pio_module, routes_first
else:
    from ..on_board.routes import check_dma, pio_module, routes_first

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def _pio(pin: "c.Pin") -> Output:
    pio_module()
    from .pio import PIOOutput

    return PIOOutput(pin)


def _spi(pin: "c.Pin") -> Output:
    """A strip on ``board.MOSI`` gets a bus of its own, which ends with it."""
    try:
        import board
    except (ImportError, NotImplementedError, RuntimeError) as error:
        from ..checks import reason

        raise Unsuitable(f"SPI: there is no board module ({reason(error)}).") from None
    if getattr(board, "MOSI", None) != pin:
        raise Unsuitable("SPI: the pin is not board.MOSI.")
    import busio

    from .spi import SPIOutput

    try:
        bus = busio.SPI(getattr(board, "SCK", None) or board.SCLK, MOSI=pin)
    except (ValueError, OSError, AttributeError) as error:
        raise Unsuitable(f"SPI: the bus is in use or not enabled ({error}).") from None
    output = SPIOutput(bus)
    output._held = [bus]
    return output


def _dma(pin: "c.Pin") -> Output:
    check_dma(pin)
    from .dma import DMAOutput

    return DMAOutput(pin)


# In the order in which they are tried: the route's name, which in lower case is that of its module
# in this folder; what makes its output for a pin; and whether it can send in the background.
ROUTES = (
    ("native", NativeOutput, False),
    ("PIO", _pio, True),
    ("SPI", _spi, ON_CPYTHON),
    ("DMA", _dma, True),
)


def attempts(strict: bool, background: bool, first: str = "") -> "list[tuple[int, int]]":
    """Each row of the table to try, and the rank of the worst verdict to take from it."""
    rows = [(bool(background) > row[2], row[0] != first, at) for at, row in enumerate(ROUTES)]
    tries = [(row[2], 2 if strict else 1) for row in sorted(rows)]
    return tries if strict else tries + [(0, 0)]


def connect(strip: "c.Chip", n: int, order: str, strict: bool, background: bool) -> None:
    """Give a strip the first route that suits its pin."""
    spec = Spec(strip.timing, n, order, bool(background), strip._features())
    spec.chip = type(strip), strip.order, strip.channel_current, strip.idle_current
    output, wire, write = _open(strip.pin, spec, strict)
    strip._output, strip._wire, strip._write, strip._held = output, wire, write, output._held


def _given(target: "c.Target") -> Output:
    """An output or a bus is never replaced by another."""
    if not isinstance(target, Output):
        from .spi import SPIOutput

        target = SPIOutput(target)  # type: ignore[arg-type]
    if isinstance(target._target, Output):  # the preview's pins and buses are outputs
        target = target._target
    if target._held:
        raise ValueError("This output already drives a strip. Call deinit() on that one first.")
    return target


def _open(target: "c.Target", spec: Spec, strict: bool) -> "tuple[Output, c.Wire, c.Send]":
    given = None
    if hasattr(target, "try_lock") or isinstance(target, Output):
        given, tries = _given(target), [(0, 2 if strict else 0)]
    else:
        tries = attempts(strict, spec.background, routes_first(target))
    reasons: "list[object]" = [None] * len(ROUTES)
    for row, worst in tries:
        held: "list[c.Held]" = []
        try:
            reasons[row] = None
            output = given or ROUTES[row][1](target)
            held = output._held = output._held or held
            output._wished = spec.background
            wire = output._claim(spec, worst)
            write: "c.Send" = wire.write
            if spec.header or spec.trailer or spec.reserves_ff:
                from ..light.framing import Framing

                write = Framing(spec, write).write
            if output.verdict == "unfit":
                from .advice import warn_unfit

                warn_unfit(output, reasons)
            return output, wire, write
        except BaseException as error:
            while held:
                held.pop().deinit()
            # A route that a small install left out is only one more reason.
            is_left_out = isinstance(error, ImportError) and "left out" in str(error)
            if not (isinstance(error, Unsuitable) or is_left_out):
                raise
            reasons[row] = error.args[0]
    from .advice import refusal

    raise refusal(reasons, strict)
