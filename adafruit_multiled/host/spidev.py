# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a Linux SPI bus really does: its clock, and the size of one transfer."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .computer import PI_3, PI_4, PI_5, blinka_board

BUFSIZ_FILE = Path("/sys/module/spidev/parameters/bufsiz")
_CONTROLLER_BYTES = 65532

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


def even_division(core_hz: int, request: int) -> int:
    """The clock of a controller that divides by an even number, rounding the clock down."""
    return core_hz // (2 * -(-core_hz // (2 * request)))


def kernel_buffer() -> int | None:
    try:
        return int(BUFSIZ_FILE.read_text())
    except (OSError, ValueError):
        return None


def core_clock_settings(board: str | None) -> tuple[str, ...]:
    return CORE_CLOCKS[board][1] if board in CORE_CLOCKS else ()


def core_clock_caveat(board: str | None) -> str:
    settings = core_clock_settings(board)
    if not settings:
        return ""
    return (
        f"The verdict holds only with the core clock fixed: {' and '.join(settings)} in config.txt."
    )


class Spidev:
    def __init__(self, chunk_size: int) -> None:
        board = blinka_board()
        self.core_hz = CORE_CLOCKS[board][0] if board in CORE_CLOCKS else None
        self.caveat = core_clock_caveat(board)
        # PureIO splits a longer write without a word, and the pause would latch the strip.
        self.limit = min(chunk_size, kernel_buffer() or chunk_size, _CONTROLLER_BYTES)
        self.fix = BUFFER_ADVICE if self.limit < _CONTROLLER_BYTES else "Use fewer pixels."

    def grant(self, request: int) -> int:
        """Linux only echoes the request, so the real clock has to be worked out."""
        return even_division(self.core_hz, request) if self.core_hz else request


def describe_bus(bus: Any) -> Spidev | None:
    """None unless the bus is Blinka's, over PureIO."""
    pureio = getattr(getattr(bus, "_spi", None), "_spi", None)
    chunk_size = getattr(pureio, "chunk_size", None)
    return Spidev(chunk_size) if isinstance(chunk_size, int) else None
