# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The routes to a wire. Here is what every strip needs: the usual route, and how one ends."""

from __future__ import annotations

import sys

from ..host import ON_CPYTHON

if ON_CPYTHON:
    from ..cpython.pixelbuf import after_turn, in_last_turn

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c

PORT = getattr(sys, "platform", "")  # an STM32 has none


class PinWire:
    """The platform's ``neopixel_write`` on one pin."""

    def __init__(self, pin: c.Pin, reset_us: int, held: list[c.Held]) -> None:
        from digitalio import DigitalInOut
        from neopixel_write import neopixel_write

        self.neopixel_write, self.reset_us = neopixel_write, reset_us
        self.pin = DigitalInOut(pin)
        held.append(self.pin)
        self.pin.switch_to_output()

    def write(self, frame: bytearray) -> None:
        self.neopixel_write(self.pin, frame)

    def wait(self) -> None:
        from microcontroller import delay_us

        delay_us(self.reset_us)


def short_way(strip: c.Chip) -> bool:
    """Take neopixel_write without a choice, if no figure of this port can speak against it."""
    if ON_CPYTHON:
        return False
    pin, timing = strip.pin, strip.timing
    try:
        import board
        from microcontroller import Pin

        if not (
            isinstance(pin, Pin)
            and PORT[:3] in "Atm Esp Mic nRF RP2".split()
            # Their longest 0 is 325 ns and their shortest 1 is 688. The chip must part the two.
            and 650 < (timing.t0h[1] or timing.t1h[0]) + timing.t1h[0] < 1376
            and timing.reset_us <= 976
            and not timing.idle_high
            and (len(strip) < 1024 or "nRF" not in PORT)  # which sends 4,095 bytes at most
            and list(strip._options) in ([], ["in_series"])
        ):
            return False
        if "RP2" in PORT or pin == getattr(board, "NEOPIXEL", None):
            from .pins import prepare

            if not prepare(pin, strip._held, PORT):
                return False
        strip._wire = PinWire(pin, timing.reset_us, strip._held)
    except ImportError:
        return False
    return True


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
