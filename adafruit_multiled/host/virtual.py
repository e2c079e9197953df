# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An output that records frames, for tests and the preview."""

from __future__ import annotations

from collections import deque
from typing import TYPE_CHECKING, Callable

from ..outputs import Output

if TYPE_CHECKING:
    from ..outputs.extras import Extras
    from ..timing import Timing


class VirtualStrip(Output):
    """An output without hardware, always in spec. Give it to a chip in place of a pin."""

    verdict = "in spec"

    def __init__(self) -> None:
        self.frames: deque[bytes] = deque(maxlen=1000)
        """The last 1,000 frames, each the wire's ``bytes``, framing included."""
        self._on_frame: Callable[[bytes], None] | None = None

    def _claim(self, timing: Timing, size: int, worst: int, extras: Extras | None) -> None:
        """There is no hardware to claim, and nothing that it can't send."""

    def _write(self, frame: bytearray) -> None:
        sent = bytes(frame)
        self.frames.append(sent)
        if self._on_frame:
            self._on_frame(sent)

    def __str__(self) -> str:
        return "Virtual strip: in spec. It records frames and makes no pulses."
