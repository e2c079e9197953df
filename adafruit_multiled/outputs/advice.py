# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What to tell a user whose strip has no good route. It is loaded only then."""

from ..timing import ON_CPYTHON

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Features


_FIX = "Put the data wire on board.MOSI, for SPI, or on any pin of an RP2040, RP2350 or Pi 5."


def _fix() -> str:
    if ON_CPYTHON:
        from ..on_cpython.routes import other_fix

        return other_fix() or _FIX
    return _FIX


def warn_unfit(output: object, reasons: "list[object]") -> None:
    print("Warning:", output, "The LEDs may show wrong colours.", _fix(), *filter(None, reasons))


def refusal(reasons: "list[object]", strict: bool) -> RuntimeError:
    text = "No output can drive this strip" + (" in spec, as strict=True asks." if strict else ".")
    for reason in filter(None, reasons):
        text += f"\n- {reason}"
    text += "\n" + _fix() + "\nOr leave out strict=True." * bool(strict)
    if ON_CPYTHON:
        text += "\nTo see the light without LEDs, run: multiled preview SCRIPT"
    return RuntimeError(text)


def cannot_send(route: str, features: "Features") -> str:
    if "backup_pin" in features:
        return (
            route + ": it can't send backup_pin, which needs PIO and the GPIO next to the data pin."
            " The option is seldom needed: leave it out, and ground the first LED's backup input."
        )
    if "gap_us" in features:
        return route + ": it can't send pixel_gap, which needs PIO or SPI."
    return route + ": it rests low, and this chip needs a line that rests high."
