# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The clock dividers of ``rpi_ws281x``, which sends a bit as three slots: 1 + 2, or 2 + 1."""

from __future__ import annotations

from ..spec import IN_SPEC, TOLERATED
from ..verdict import score

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...contracts import Pulses, Timing


def best_verdict(timing: Timing) -> int:
    """That the PWM can rest high is only inferred."""
    return TOLERATED if timing.idle_high else IN_SPEC


def bit_rate(divider: int, oscillator_khz: int) -> int:
    return oscillator_khz * 1000 // 3 // divider


def pulses_at(divider: int, oscillator_khz: int) -> Pulses:
    one, two = [
        (slots * divider * 1_000_000 + oscillator_khz // 2) // oscillator_khz for slots in (1, 2)
    ]
    return one, two, two, one


def dividers(timing: Timing, oscillator_khz: int) -> list[int]:
    """Those that give slots of 150 to 2,500 ns, the best for this chip first."""
    found = range(oscillator_khz // 6667 + 1, oscillator_khz // 400)
    return sorted(
        found, key=lambda each: score(timing, pulses_at(each, oscillator_khz)), reverse=True
    )
