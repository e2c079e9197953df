# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a display is given, and the plainest one."""

from __future__ import annotations

from typing import NamedTuple

from .light import Color


class Frame(NamedTuple):
    where: str  # the pin's name, which tells strips apart
    chip: str
    colors: list[Color]
    milliamps: float
    sent_at: float  # seconds, in simulated time
    wire_time: float  # seconds


class Display:
    """Entered while the script runs."""

    several_strips = False

    def __enter__(self) -> None:
        """Get ready."""

    def __exit__(self, *exception: object) -> None:
        """Leave the screen as it should stay."""

    def show(self, frame: Frame) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """Called last, and only if the script met no error."""


class Lines(Display):
    """One line of hex for each frame."""

    def show(self, frame: Frame) -> None:
        label = f"{frame.where}: " if self.several_strips else ""
        print(label + " ".join(bytes(color).hex() for color in frame.colors), flush=True)
