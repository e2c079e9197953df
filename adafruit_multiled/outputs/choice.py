# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Choosing the output for a strip. A route's code is loaded only if it can serve the pin."""

from ..checks import reason
from ..runtime import twin
from ..spec import IN_SPEC, TOLERATED, UNFIT, Spec, Unsuitable
from . import Output
from .native import NativeOutput
from .report import refusal, warn_unfit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_abilities = twin("abilities")


def _native(pin: "Any", background: bool) -> "Any":
    return NativeOutput(pin)


def _pio(pin: "Any", background: bool) -> "Any":
    _abilities.pio_module()
    from .pio import PIOOutput

    return PIOOutput(pin)


def _spi(pin: "Any", background: bool) -> "Any":
    if background and not _abilities.SPI_IN_BACKGROUND:
        raise Unsuitable("SPI: it can't send in the background here.")
    try:
        import board
    except (ImportError, NotImplementedError, RuntimeError) as error:
        raise Unsuitable(f"SPI: there is no board module ({reason(error)}).") from None
    if getattr(board, "MOSI", None) != pin:
        raise Unsuitable("SPI: the pin is not board.MOSI.")
    from .spi import BoardSPIOutput

    return BoardSPIOutput(board)


def _dma(pin: "Any", background: bool) -> "Any":
    _abilities.check_dma(pin)
    from .dma import DMAOutput

    return DMAOutput(pin)


# The order of routes.
ROUTES = (("native", _native), ("pio", _pio), ("spi", _spi), ("dma", _dma))
ORDER = [route[0] for route in ROUTES]


def attempts(strict: bool, background: bool, first: "Any" = ()) -> "list[tuple[str, int, bool]]":
    """Each route to try, the worst verdict to take from it, and whether it must be background."""
    order = first + tuple([route for route in ORDER if route not in first])
    worst = IN_SPEC if strict else TOLERATED
    wished = [(route, worst, True) for route in order if background and route != "native"]
    last_resort = [] if strict else [("native", UNFIT, False)]
    return wished + [(route, worst, False) for route in order] + last_resort


def open_output(target: "Any", spec: Spec, strict: bool) -> "Any":
    """Open the output or bus that the user gave, or the first route that suits a pin."""
    if isinstance(target, Output) or hasattr(target, "try_lock"):
        return _open_given(target, spec, strict)
    reasons: "dict[str, str]" = {}
    first = _abilities.routes_first(target)
    for route, worst, background in attempts(strict, spec.background, first):
        try:
            output = dict(ROUTES)[route](target, background)
            output._open(spec, worst)
        except (Unsuitable, ImportError) as error:
            # A route that a small install left out is only one more reason.
            if isinstance(error, ImportError) and "left out" not in str(error):
                raise
            reasons[route] = str(error)
            continue
        if output.verdict == "unfit":
            warn_unfit(str(output), [reasons[route] for route in ORDER[1:]])
        return output
    raise refusal([reasons[route] for route in ORDER], strict)


def _open_given(output: "Any", spec: Spec, strict: bool) -> "Any":
    """It is never replaced by another."""
    if not isinstance(output, Output):
        from .spi import SPIOutput

        output = SPIOutput(output)
    if isinstance(output._target, Output):  # the preview's pins and buses are outputs themselves
        output = output._target
    if output._held is not None:
        raise ValueError("This output already drives a strip. Call deinit() on that one first.")
    try:
        output._open(spec, IN_SPEC if strict else UNFIT)
    except Unsuitable as error:
        raise refusal([str(error)], strict) from None
    if output.verdict == "unfit":
        warn_unfit(str(output), [])
    return output
