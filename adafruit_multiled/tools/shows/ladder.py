# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled test``: patterns that show, from a ladder, what is wired where."""

from __future__ import annotations

import time
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING

from ...views.join import Join
from .layout import introduce, make_pixels, name_of, say, stop_signals, strips_under

if TYPE_CHECKING:
    from ...contracts import Pixels

_DIM = 0.15
_COLORS = {"red": 0xFF0000, "green": 0x00FF00, "blue": 0x0000FF, "white": 0xFFFFFF}
_MARK, _LONGEST_WALK = 0x0000FF, 60


def _pictures(pixels: Pixels, strips: Join) -> Iterator[float]:
    """Draw each, and yield the seconds that it is to stay."""
    for strip in strips_under(pixels):
        say(f"Lit: {name_of(strip)}")
        strips.fill(0)
        strip.fill(0xFFFFFF)
        yield 1.5
    for name, color in _COLORS.items():
        say(f"All {name}")
        strips.fill(color)
        yield 1
    say("A white dot in the order of the channels. Every tenth pixel is blue.")
    strips.fill(0)
    for at in range(9, len(pixels), 10):
        pixels[at] = _MARK
    for at in range(len(pixels)):
        pixels[at] = 0xFFFFFF
        yield min(0.15, _LONGEST_WALK / len(pixels))
        pixels[at] = _MARK if at % 10 == 9 else 0


def run_patterns(args: Namespace) -> int:
    signals = stop_signals()
    with ExitStack() as stack:  # which blanks the strips
        pixels = make_pixels(args, stack)
        introduce(pixels)
        each = strips_under(pixels)
        strips = Join(*each)
        strips.auto_write = pixels.auto_write = False
        for strip in each if args.brightness is None else ():
            strip.brightness = min(strip.brightness, _DIM)
        while not signals:
            for seconds in _pictures(pixels, strips):
                # A canvas in a layout draws only when it is shown, and then over the strips.
                (pixels if seconds < 1 else strips).show()
                end = time.monotonic() + seconds
                while not signals and time.monotonic() < end:
                    time.sleep(min(seconds, 0.05))
                if signals:
                    break
            if not args.loop:
                break
    return 0
