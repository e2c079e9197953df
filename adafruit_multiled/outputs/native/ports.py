# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What ``neopixel_write`` sends on each port of CircuitPython."""

from __future__ import annotations

import os

from .. import PORT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ... import contracts as c

# By how a port's name starts: T0H, T0L, T1H and T1L in ns, the idle time kept in us, and the most
# bytes in a frame. Where sources differ each has a row, and the worst counts. An RP2350's divider
# is a fraction, so some of its pulses are a cycle short. Text is smallest.
_PORTS = """\
RP2 312 938 703 547 976 0
RP2350 307 940 700 547 976 0
Espressif 325 988 725 588 976 0
ESP32H2 312 938 688 562 976 0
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


def _this_port() -> str:
    """The processor's name, where the port's is missing or says too little."""
    if PORT in ("", "BROADCOM", "Espressif") and hasattr(os, "uname"):
        name = os.uname().sysname.upper().replace("-", "")
        if not PORT or name.startswith("BCM2711") or name == "ESP32H2":
            return name
    return PORT


def native_figures(port: str = "") -> list[c.Any]:
    """Those of this port, unless another is named."""
    port, rows = port or _this_port(), map(str.split, _PORTS.split("\n"))
    return [tuple(map(int, row[1:])) for row in rows if port.startswith(row[0])]
