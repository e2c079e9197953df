# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a Linux SPI bus really does: its clock, the size of one transfer, and who has its pin."""

from __future__ import annotations

import re
import shutil
import subprocess
from pathlib import Path

from .computer import PI_3, PI_4, PI_5

BUFSIZ_FILE = Path("/sys/module/spidev/parameters/bufsiz")
CONTROLLER_BYTES = 65532

# The clock that each Pi divides, and the lines of config.txt that hold it there.
CORE_CLOCKS: dict[str | None, tuple[int, tuple[str, ...]]] = {
    PI_3: (250_000_000, ("core_freq=250",)),
    PI_4: (500_000_000, ("core_freq=500", "core_freq_min=500")),
    PI_5: (200_000_000, ()),
}

BUFFER_ADVICE = (
    "Raise both settings: add spidev.bufsiz=65536 to the kernel command line (on a Pi,"
    " /boot/firmware/cmdline.txt) and reboot, and set the environment variable SPI_BUFSIZE=65536."
)
GIVE_MOSI_BACK = "Run: pinctrl set 10 a0"


def even_division(core_hz: int, request: int) -> int:
    """The clock of a controller that divides by an even number, rounding the clock down."""
    return core_hz // (2 * -(-core_hz // (2 * request)))


def kernel_buffer() -> int | None:
    try:
        return int(BUFSIZ_FILE.read_text())
    except (OSError, ValueError):
        return None


def transfer_limit(chunk_size: int) -> int:
    """PureIO splits a longer write without a word, and the pause would latch the strip."""
    return min(chunk_size, kernel_buffer() or chunk_size, CONTROLLER_BYTES)


def core_clock_settings(board: str | None) -> tuple[str, ...]:
    return CORE_CLOCKS[board][1] if board in CORE_CLOCKS else ()


def core_clock_caveat(board: str | None) -> str:
    settings = " and ".join(core_clock_settings(board))
    return (
        settings and f"The verdict holds only with the core clock fixed: {settings} in config.txt."
    )


def mosi_was_taken() -> bool:
    """Whether a Pi's GPIO 10 has lost its SPI function, which spidev never sets again."""
    program = shutil.which("pinctrl")
    if not program:
        return False
    try:
        told = subprocess.run([program, "get", "10"], capture_output=True, timeout=5, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return False
    function = re.match(rb"\s*10: +(\w\w) ", told.stdout)
    return bool(function and function[1] != b"a0")
