# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A board has no Raspberry Pi DMA."""

from .routes import check_dma

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..contracts import Held, Pin, Pulses, Wire
    from ..spec import Spec


def open_dma(  # type: ignore[return]
    pin: "Pin", spec: "Spec", held: "list[Held]", judge: "Callable[[Pulses], None]"
) -> "Wire":
    check_dma(pin)
