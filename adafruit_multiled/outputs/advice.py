# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What to tell a user whose strip has no good route. It is loaded only then."""

from __future__ import annotations

from ..host import ON_CPYTHON

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def _fix(strip: c.Chip) -> str:
    if ON_CPYTHON:
        from .routes_cpython import other_fix

        if other_fix():
            return other_fix()
    return "Put the data wire on board.MOSI, for SPI, or on any pin of an RP2040, RP2350 or Pi 5."


def warn_unfit(strip: c.Chip, reasons: dict[str, object]) -> None:
    print(
        "Warning:",
        strip._output,
        "The LEDs may show wrong colours.",
        _fix(strip),
        *reasons.values(),
    )


def refusal(strip: c.Chip, reasons: dict[str, object], strict: bool) -> RuntimeError:
    lines = [
        "No output can drive this strip" + (" in spec, as strict=True asks." if strict else ".")
    ]
    if "native" not in reasons and "" not in reasons:  # it was not even tried
        from .cannot import cannot_send

        lines.append("- " + cannot_send("neopixel_write", strip._options))
    for reason in reasons.values():
        lines.append("- " + str(reason))
    lines.append(_fix(strip))
    if strict:
        lines.append("Or leave out strict=True.")
    if ON_CPYTHON:
        lines.append("To see the light without LEDs, run: multiled preview SCRIPT")
    return RuntimeError("\n".join(lines))
