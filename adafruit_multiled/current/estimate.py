# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a strip's next frame will draw, found without sending it."""

from __future__ import annotations

from ..host import ON_CPYTHON
from . import Plain, is_plain

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def _dimmed(strip: c.Limited) -> bytearray:
    if ON_CPYTHON or strip.bpp == 5:
        return strip._dimmed()
    if hasattr(strip, "parse_byteorder"):  # the Python PixelBuf
        return strip._post_brightness_buffer
    # The firmware's hands out its bytes only when it sends. It does so after any change, even of no
    # pixels, and unlike show() that runs nothing of a subclass's.
    caught: list[bytearray] = []
    auto_write = strip.auto_write
    try:
        strip._transmit, strip.auto_write = caught.append, True
        strip[:0] = ()
    finally:
        strip.auto_write = auto_write
        del strip._transmit
    return caught[0]


def look(strip: c.Limited) -> bytearray:
    """The levels before any limit. It changes nothing that a send uses."""
    return strip._tone.render(_dimmed(strip), False) if strip._tone else _dimmed(strip)


def estimate(strip: c.Limited) -> float:
    limiter: c.Any = strip._limiter
    if hasattr(limiter, "estimate"):  # a Supply's Member
        return float(limiter.estimate())
    levels = look(strip)
    if limiter:
        levels = limiter.fit(levels) if isinstance(limiter, Plain) else limiter.fit_next(levels)
    if is_plain(strip):
        each: c.Any = strip.channel_current
        return float(strip.idle_current * len(strip) + sum(levels) / 255 * each)
    from .meter import meter_of

    return meter_of(strip).estimate(levels)
