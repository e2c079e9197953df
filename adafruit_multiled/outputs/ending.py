# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""How a strip ends."""

from __future__ import annotations

from ..host import ON_CPYTHON

if ON_CPYTHON:
    from ..cpython.pixelbuf import after_turn, in_last_turn

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def release(strip: c.Chip) -> None:
    """Let the last frame latch, and give back all that the route took."""
    if strip._wire:
        strip._wire.wait()
        strip._wire = None
    while strip._held:
        strip._held[-1].deinit()
        strip._held.pop()


def end(strip: c.Limited) -> None:
    """If it fails, it can be called again."""
    if strip._wire:
        strip.fill(0)
        if not strip.auto_write:
            strip.show()
    release(strip)


if ON_CPYTHON:  # other threads and signal handlers may be using the wire
    release, end = after_turn(release), in_last_turn(end)
