# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What the SPI solver answers."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...contracts import Pulses


class Plan:
    """One way to send a chip's frames over SPI: `zero` or `one` active slots out of `length`."""

    route: str  # in words
    request: int
    hertz: int
    zero: int
    one: int
    length: int
    pulses: Pulses
    rest: int  # bytes at each end of a write
    gap: int  # bytes between pixels
    total: int
    phase = 0
    caveat = ""
    best = 2  # the verdict that it can't pass
