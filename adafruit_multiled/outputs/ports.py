# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which CircuitPython port this is, and what its neopixel_write sends."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *

# From CircuitPython 10's source and the comments in it. As text, the table takes a third of the
# memory. Columns: how the port's name starts; T0H, T0L, T1H, T1L in ns; the idle time kept, in us.
_PORTS = """\
RP2        312  938 703 547  976
Espressif  325  988 725 588  976
Atmel      248 1020 772 496 2929
MicroChip  300  936 688 548 2929
nRF52      312  938 750 500 2929
STM32      300  880 768 412 2929
NXP        440  760 840 360 2929
BCM2711    407  815 815 407    0
BROADCOM   417  833 833 417    0"""


def port_name() -> str:
    """The port's ``sys.platform``, or the chip's name where that is missing or says too little."""
    name = getattr(sys, "platform", "")
    if name in ("", "BROADCOM"):
        import os

        chip = os.uname().sysname.upper()
        if not name or chip == "BCM2711":
            return chip
    return name


def native_waveform(name: str) -> "Sequence[int] | None":
    """The figures in a port's row."""
    for line in _PORTS.split("\n"):
        if name.startswith(line.split()[0]):
            return tuple(map(int, line.split()[1:]))
    return None
