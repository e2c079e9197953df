# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a display must do, and the plainest one."""

from __future__ import annotations

import sys
from typing import Any

from .stage import Stage


class Display:
    def open(self, drawing: Any) -> None:
        """Get ready. `drawing` is the lock under which the other methods are called."""

    def show(self, stage: Stage, where: str, sent_at: float) -> None:
        """The strip on `where` has sent a frame, at that many seconds."""
        raise NotImplementedError

    def close(self) -> None:
        """Leave the screen as it should stay."""

    def finish(self) -> None:
        """Called last, and only if the script met no error."""


class Lines(Display):
    """One line of hex for each frame."""

    def open(self, drawing: Any) -> None:
        self._stream = sys.stdout

    def show(self, stage: Stage, where: str, sent_at: float) -> None:
        label = f"{where}: " if len(stage.lengths) > 1 else ""
        pixels = " ".join(bytes(color).hex() for color in stage.reading_order(where))
        self._stream.write(f"{label}{pixels}\n")
        self._stream.flush()
