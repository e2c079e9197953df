# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The clock dividers of ``rpi_ws281x``, which sends a bit as three slots: 1 + 2, or 2 + 1."""

from ..spec import Timing, margin, rank

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..spec import Pulses


def bit_rate(divider: int, oscillator_khz: int) -> int:
    return oscillator_khz * 1000 // 3 // divider


def pulses_at(divider: int, oscillator_khz: int) -> "Pulses":
    one, two = [
        (slots * divider * 1_000_000 + oscillator_khz // 2) // oscillator_khz for slots in (1, 2)
    ]
    return one, two, two, one


def dividers(timing: Timing, oscillator_khz: int) -> "list[int]":
    """Those that give slots of 150 to 2,500 ns, the best for this chip first."""

    def score(divider: int) -> "tuple[int, int]":
        pulses = pulses_at(divider, oscillator_khz)
        return rank(timing, pulses), margin(timing, pulses)

    return sorted(range(oscillator_khz // 6667 + 1, oscillator_khz // 400), key=score, reverse=True)
