# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What to tell a user whose strip has no good route. It is loaded only then."""

from __future__ import annotations

from ..host import ON_CPYTHON
from . import PORT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def _fix(strip: c.Chip) -> str:
    if "SAMD21" in PORT and not hasattr(strip.pin, "try_lock"):  # which has no room for more
        import board

        if strip.pin != getattr(board, "MOSI", None) and "backup_pin" not in strip._options:
            return "Put the data wire on board.MOSI, for SPI, or use an RP2040."
        return "Use an RP2040."
    from .better import better_route

    return better_route(strip)


def warn_unfit(strip: c.Chip, reasons: dict[str, object]) -> None:
    if hasattr(strip.pin, "output"):  # a Chain has said it already
        return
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
    texts = [str(reason) for reason in reasons.values()]
    is_said = "can't send" in "".join(texts)
    if not (is_said or "native" in reasons or "" in reasons):  # it was not even tried
        from .cannot import cannot_send

        lines.append("- " + cannot_send("neopixel_write", strip._options))
    for text in texts:
        if text.split(": ")[-1] not in "".join(lines):
            lines.append("- " + text)
    lines.append(_fix(strip))
    if strict:
        lines.append("Or leave out strict=True.")
    if ON_CPYTHON:
        lines.append("To see the light without LEDs, run: multiled preview SCRIPT")
    return RuntimeError("\n".join(filter(None, lines)))
