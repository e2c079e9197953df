# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What became of ``background=True``."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def note(output: c.Judged) -> str:
    if output.background:
        return "It sends in the background."
    return "background=True was not met: here show() waits for the frame."
