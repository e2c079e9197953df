# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The error for a strip that no route can drive."""

from __future__ import annotations

from ..host import ON_CPYTHON
from .advice import fix_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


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
    lines.append(fix_for(strip))
    if strict:
        lines.append("Or leave out strict=True.")
    if ON_CPYTHON:
        lines.append("To see the light without LEDs, run: multiled preview SCRIPT")
    return RuntimeError("\n".join(filter(None, lines)))
