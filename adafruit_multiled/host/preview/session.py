# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Gives each strip of a script a virtual output, and passes its frames to the display."""

from __future__ import annotations

import _thread
import functools
import os
import sys
import threading
import time
from typing import Any

from ...outputs import Output
from ...power import Meter
from ...strip import MultiLED
from ..mistakes import Mistake
from ..virtual import VirtualStrip
from . import stand_ins
from .clock import Clock
from .displays import Display, Frame
from .light import decode, with_dead

_SILENT_CPU_SECONDS = 5


class Stop(BaseException):
    """Ends the script. It is no Exception, so that `except Exception` lets it by."""


class _OnPin(VirtualStrip):
    """Holds its pin, as a real output does."""

    def __init__(self, pin: stand_ins.Pin) -> None:
        super().__init__()
        self._pin = pin

    def _claim(self, *request: Any) -> None:
        self._held.append(stand_ins.DigitalInOut(self._pin))


def _pin_under(target: Any) -> Any:
    if isinstance(target, Output):
        target = getattr(target, "_pin", None) or getattr(target, "_bus", target)
    return target.mosi if isinstance(target, stand_ins.SPI) else target


class Session:
    """`clock` is the simulated one, or None in real time."""

    def __init__(
        self, display: Display, frames: int | None, dead: frozenset[int], clock: Clock | None
    ) -> None:
        self.display = display
        self.went_silent = self.ended = False
        self._limit = frames
        self._dead = dead
        self._clock = clock
        self._count = 0
        self._lengths: dict[str, int] = {}

    def catch_strips(self) -> None:
        construct = MultiLED.__init__

        @functools.wraps(construct)
        def construct_virtual(strip: MultiLED, pin: Any, n: int, **options: Any) -> None:
            under = _pin_under(pin)
            on_pin = isinstance(under, stand_ins.Pin)
            output = _OnPin(under) if on_pin else pin
            construct(strip, output, n, **options)
            if isinstance(output, VirtualStrip):
                where = under.name if on_pin else f"virtual {len(self._lengths) + 1}"
                self._lengths[where] = len(strip)
                self.display.several_strips = len(self._lengths) > 1
                output._on_frame = functools.partial(self._show, where, strip, Meter(strip))

        MultiLED.__init__ = construct_virtual  # type: ignore[method-assign, assignment]

    def _show(self, where: str, strip: MultiLED, meter: Meter, wire: bytes) -> None:
        self._count += 1
        if self._limit and self._count > self._limit:
            if self._count > self._limit + 1000:  # a bare `except:` in a loop keeps catching Stop
                self.display.__exit__()
                self.finish()
                sys.stdout.flush()
                os._exit(0)
            raise Stop
        timing = strip.timing
        bit_ns = max(timing.t0h[0] + timing.t0l[0], 1250)
        wire_time = len(wire) * 8 * bit_ns / 1e9 + timing.reset_us / 1e6
        wire = with_dead(strip, wire, self._dead)
        colors, milliamps = decode(strip, wire), meter.measure(strip, wire)
        sent_at = self._clock.now_ns / 1e9 if self._clock else 0.0
        self.display.show(Frame(where, type(strip).__name__, colors, milliamps, sent_at, wire_time))
        if self._count == self._limit:
            raise Stop
        if not self._clock:
            time.sleep(wire_time)

    def watch_for_silence(self) -> None:
        """End a script that holds its last frame with an endless loop, and so never reaches N."""

        def watch() -> None:
            count, since = self._count, time.process_time()
            pause = threading.Event()
            while time.process_time() - since < _SILENT_CPU_SECONDS:
                pause.wait(0.1)
                if self._count != count:
                    count, since = self._count, time.process_time()
            if not self.ended:
                self.went_silent = True
                _thread.interrupt_main()

        threading.Thread(target=watch, daemon=True).start()

    def finish(self) -> None:
        longest = max(self._lengths.values(), default=0)
        if self._count and max(self._dead, default=0) >= longest:
            raise Mistake(
                f"--dead {max(self._dead)} is past the end. The pixels are 0 to {longest - 1}."
            )
        if not self._count:
            cause = "With auto_write=False, call show()." if longest else "It made no strip."
            print(f"The script sent no frame. {cause}", file=sys.stderr)
        elif self.went_silent:
            print(
                f"Stopped after frame {self._count}: the script runs on but sends no more.",
                file=sys.stderr,
            )
        self.display.finish()
