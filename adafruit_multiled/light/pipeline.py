# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Looking at a strip's next frame without sending it."""

from ..timing import ON_CPYTHON
from .metering import meter_of

if ON_CPYTHON:
    from ..on_cpython.pipeline import dimmed
else:
    from ..on_board.pipeline import dimmed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Limited


def look(pixels: "Limited") -> bytearray:
    """The levels before any limit. It changes nothing that a send uses."""
    levels, tone = dimmed(pixels), pixels._tone
    return tone(levels, False) if tone else levels


def estimate(pixels: "Limited") -> float:
    limiter = pixels._limiter
    if limiter and not hasattr(limiter, "fit"):  # a member of a Supply
        return limiter.limit._estimate([limiter], True)  # type: ignore[no-any-return]
    return meter_of(pixels).estimate(limiter.fit(look(pixels)) if limiter else look(pixels))  # type: ignore[attr-defined]
