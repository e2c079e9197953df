# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which DMA channels Linux has handed to its own drivers."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

CHANNELS = Path("/sys/class/dma")
_RP1_CONTROLLER = "1f00188000"


def _channels() -> Iterator[tuple[Path, bool]]:
    for folder in CHANNELS.glob("dma*chan*"):
        with suppress(OSError):
            yield folder, (folder / "in_use").read_text().strip() != "0"


def free_on_rp1() -> int | None:
    """None if Linux doesn't say."""
    found = [
        in_use
        for folder, in_use in _channels()
        if _RP1_CONTROLLER in f"{folder.resolve()} {(folder / 'device').resolve()}"
    ]
    return found.count(False) if found else None


def is_taken(channel: int) -> bool:
    """On a Pi Zero to 4. Linux numbers them by their place in a mask, and keeps 0 aside."""
    for folder, in_use in _channels():
        with suppress(OSError):
            mask = int.from_bytes(
                (folder / "device/of_node/brcm,dma-channel-mask").read_bytes(), "big"
            )
            offered = [each for each in range(1, 16) if mask >> each & 1]
            place = int(folder.name.split("chan")[1])
            if in_use and offered[place : place + 1] == [channel]:
                return True
    return False
