# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An SPI bus under Blinka: what it really does, and writing to it from any thread."""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import partial
from typing import Any
from weakref import WeakValueDictionary

from ..on_board import bus as on_board
from ..spec import TOLERATED, Spec, Unsuitable
from ..waveforms.spi_solver import Plan
from . import spidev
from .computer import MOSI, PI_5, U2IF, blinka_board
from .spi_encoder import Encoder
from .turns import Turns
from .worker import Job, Worker, has_handlers, uninterrupted

FTDI_BYTES = 0xFF00

_turns_of_bus: WeakValueDictionary[int, Turns] = WeakValueDictionary()


def ftdi_clock(request: int) -> int:
    """pyftdi reports the request, and takes the nearest divider, up or down."""
    return 30_000_000 // max((30_000_000 + request // 2) // request, 1)


class Bus(on_board.Bus):
    failed = False

    def __init__(self, bus: Any, spec: Spec) -> None:
        super().__init__(bus, spec)
        self.turns = _turns_of_bus.setdefault(id(bus), Turns())
        self._real_clock: Callable[[int], int] | None = None
        self._worker = Worker()
        self._in_one_call = True
        self._job: Job | None = None

    def examine(self) -> None:
        back_end = getattr(self._bus, "_spi", None)
        chunk_size = getattr(getattr(back_end, "_spi", None), "chunk_size", None)
        if "u2if" in type(back_end).__module__ or blinka_board() == U2IF:
            raise Unsuitable("SPI: u2if pauses every 61 bytes, which would latch the strip.")
        if "ftdi_mpsse" in type(back_end).__module__:
            self._real_clock, self.limit, self._in_one_call = ftdi_clock, FTDI_BYTES, False
        elif isinstance(chunk_size, int):
            self._examine_spidev(chunk_size)
        else:
            super().examine()

    def _examine_spidev(self, chunk_size: int) -> None:
        board = blinka_board()
        self.limit = spidev.transfer_limit(chunk_size)
        if self.limit < spidev.CONTROLLER_BYTES:
            self.fix = spidev.BUFFER_ADVICE
        if board not in spidev.CORE_CLOCKS:
            self.best, self.caveat = TOLERATED, on_board.UNKNOWN_CLOCK
            return
        # Linux only echoes the request, so the real clock has to be worked out.
        self._real_clock = partial(spidev.even_division, spidev.CORE_CLOCKS[board][0])
        self.caveat = spidev.core_clock_caveat(board)
        mosi = getattr(getattr(self._bus, "_pins", (None, None))[1], "id", None)
        if mosi == MOSI and spidev.mosi_was_taken():
            raise Unsuitable("SPI: GPIO 10 was taken from the bus. " + spidev.GIVE_MOSI_BACK)
        if mosi == 20 and board != PI_5:
            self.best = TOLERATED
            self.caveat += " SPI1 has no DMA, and may pause within a frame."

    def grant(self, request: int) -> int:
        return self._real_clock(request) if self._real_clock else super().grant(request)

    def holding(self, action: Any, *arguments: Any) -> Any:
        bus = self._bus
        for _ in range(100):
            # Ctrl-C can come inside try_lock or unlock, which a `finally` would not cover.
            may_hold = True
            try:
                if bus.try_lock():
                    result = action(*arguments)
                    bus.unlock()
                    return result
                may_hold = False
            except BaseException:
                if may_hold:
                    bus.try_lock()
                    bus.unlock()
                raise
            time.sleep(0.01)
        raise RuntimeError(on_board.LOCKED)

    def start(self, plan: Plan) -> None:
        self._request = plan.request
        self._encode = Encoder(plan, self._spec.timing.idle_high, self._spec.pixel_bytes).encode
        if self._spec.background:
            self.background = True
            self.turns.at_exit(self.wait)

    def write(self, frame: bytearray) -> None:
        coded = self._encode(frame)
        if self.background:
            late_error = self._finish()
            self._job = job = Job(partial(self.holding, self._transfer, coded))
            self._worker.submit(job)
            if late_error:  # after the frame, which may be the one that blanks the strip
                raise late_error
        elif self._in_one_call and not has_handlers():
            self.holding(self._transfer, coded)
        else:
            uninterrupted(partial(self.holding, self._transfer, coded), self._worker)

    def _finish(self) -> BaseException | None:
        job = self._job
        if not job:
            return None
        if not job.finished:
            self._worker.drain()  # an interrupt may have kept the job from being submitted
        self._job = None
        return job.error

    def wait(self) -> None:
        late_error = self._finish()
        if late_error:
            raise late_error

    def deinit(self) -> None:
        self._worker.stop()
        self.turns.forget(self.wait)
