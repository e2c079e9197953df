# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What to tell a user whose strip has no good route. It is loaded only then."""

from __future__ import annotations

from ..host import ON_CPYTHON

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Features


_FIX = "Put the data wire on board.MOSI, for SPI, or on any pin of an RP2040, RP2350 or Pi 5."


def _fix() -> str:
    if ON_CPYTHON:
        from .routes_cpython import other_fix

        return other_fix() or _FIX
    return _FIX


def _in_order(reasons: dict[str, object]) -> list[object]:
    """A route that was tried without a reason can't serve the pin."""
    absent = {"PIO": "PIO: not available here.", "SPI": "SPI: the pin is not board.MOSI."}
    routes = [route for route in ("", "native", "PIO", "SPI", "DMA") if route in reasons]
    return list(filter(None, [reasons[route] or absent.get(route) for route in routes]))


def warn_unfit(output: object, reasons: dict[str, object]) -> None:
    print("Warning:", output, "The LEDs may show wrong colours.", _fix(), *_in_order(reasons))


def refusal(reasons: dict[str, object], strict: bool) -> RuntimeError:
    text = "No output can drive this strip" + (" in spec, as strict=True asks." if strict else ".")
    for reason in _in_order(reasons):
        text += f"\n- {reason}"
    text += "\n" + _fix() + "\nOr leave out strict=True." * bool(strict)
    if ON_CPYTHON:
        text += "\nTo see the light without LEDs, run: multiled preview SCRIPT"
    return RuntimeError(text)


def cannot_send(route: str, features: Features) -> str:
    if "backup_pin" in features:
        return (
            route + ": it can't send backup_pin, which needs PIO and the GPIO next to the data pin."
            " The option is seldom needed: leave it out, and ground the first LED's backup input."
        )
    if "gap_us" in features:
        return route + ": it can't send pixel_gap, which needs PIO or SPI."
    return route + ": it rests low, and this chip needs a line that rests high."
