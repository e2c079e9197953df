# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What ``neopixel_write`` sends on each port of CircuitPython."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c

PASSING = True


# By how a port's name starts: T0H, T0L, T1H and T1L in ns, the idle time kept in us, and the most
# bytes in a frame. Where sources differ each has a row, and the worst counts. Text is smallest.
_PORTS = """\
RP2 312 938 703 547 976 0
Espressif 325 988 725 588 976 0
Atmel 248 1020 772 496 2929 0
Atmel 248 1020 708 496 2929 0
Atmel 248 896 708 375 2929 0
MicroChip 300 936 688 548 2929 0
nRF52 312 938 750 500 2929 4095
STM32 300 880 768 412 2929 0
NXP 440 760 840 360 2929 0
NXP 357 754 741 370 2929 0
BCM2711 407 815 815 407 0 0
BROADCOM 417 833 833 417 0 0"""


def native_figures(platform: str = "") -> "list[c.Figures]":
    """Those of this port, unless another is named."""
    platform = platform or getattr(sys, "platform", "")
    if platform in ("", "BROADCOM"):  # missing, or it says too little
        import os

        name = os.uname().sysname.upper()
        platform = name if not platform or name.startswith("BCM2711") else platform
    rows = []
    for line in _PORTS.split("\n"):
        if platform.startswith(line[: line.index(" ")]):
            rows.append(tuple(map(int, line.split()[1:])))
    return rows  # type: ignore[return-value]
