# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What Blinka's ``neopixel_write`` back ends send, and the guards that each one needs."""

from __future__ import annotations

import atexit
import os
import sys
import time
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Callable

from ..outputs.ports import native_waveform, port_name
from .computer import AGNOSTIC, PI_3, PI_4, PI_5, U2IF, blinka_board, ctrl_c_deferred

if TYPE_CHECKING:
    from ..outputs.native import NativeOutput
    from ..timing import Timing

PI_PINS = (10, 12, 13, 18, 19, 21)
PI_PIN_NAMES = ", ".join(f"board.D{number}" for number in PI_PINS)
_MODULE_PINS = (31, 38, 40, 41, 45, 52, 53)  # Compute Modules have these too
_SPI_PINS = (10, 38)

SUDO_ADVICE = (
    f"needs root on this pin. Run it as 'sudo {sys.executable} SCRIPT', or wire the strip to"
    " board.MOSI and pass board.SPI() as the pin."
)
_NO_RETRY = "An earlier write failed, and another could crash Python. Fix its cause and restart."


def may_use_dma() -> bool:
    return os.geteuid() == 0 or os.access("/dev/mem", os.W_OK)


def may_open(device: str) -> bool:
    return os.access(device, os.R_OK | os.W_OK)


class Line:
    """One strip's pin and buffer. This base serves a back end that nothing is known about."""

    waveform: tuple[int, ...] | None = None  # as a row of outputs/ports.py
    drain_us = 0  # how long a frame may go on after the write has returned
    multiples: tuple[int, ...] = (1,)  # a frame's length must be a multiple of one of these
    most_bytes: int | None = None

    def __init__(self, output: NativeOutput, size: int, send: Callable[..., None]) -> None:
        padded = min(size + -size % multiple for multiple in self.multiples)
        if self.most_bytes and padded > self.most_bytes:
            raise RuntimeError(
                f"neopixel_write: it takes {self.most_bytes} bytes here, and the frame has {size}."
                " Use fewer pixels."
            )
        self._output = output
        self._size = size
        self._send = send
        # Always the same object: a Pi restarts its DMA whenever it is given another.
        self._buffer = bytearray(padded)
        self._gpio = self._claim(output._pin)

    def _claim(self, pin: Any) -> Any:
        from digitalio import DigitalInOut, Direction

        if hasattr(sys.modules["neopixel_write"], "detector") and not hasattr(pin, "id"):
            raise TypeError(f"pin must be a pin such as board.D12, not {pin!r}.")
        gpio = DigitalInOut(pin)
        try:
            gpio.direction = Direction.OUTPUT
        except BaseException:
            gpio.deinit()
            raise
        return gpio

    def write(self, frame: bytearray) -> None:
        if self._output._failed:
            raise RuntimeError(_NO_RETRY)
        self._buffer[: self._size] = frame
        try:
            self._send(self._gpio, self._buffer)
        except Exception:
            self._output._failed = True
            raise

    def deinit(self) -> None:
        self._gpio.deinit()


class _Agnostic(Line):
    multiples = (3,)


class _U2if(Line):
    waveform = (250, 1000, 875, 375, 100_000)
    multiples = (3,)
    most_bytes = 3000
    _only_pin: int | None = None

    def _claim(self, pin: Any) -> Any:
        gpio = super()._claim(pin)
        if _U2if._only_pin not in (None, pin.id):
            gpio.deinit()
            raise RuntimeError(
                f"neopixel_write: u2if stays on the first pin it used, GPIO {_U2if._only_pin}."
                " Chain the strips there."
            )
        _U2if._only_pin = pin.id
        return gpio


class _Pi5(Line):
    waveform = (375, 875, 875, 375, 320)
    drain_us = 680
    most_bytes = 65532

    def __init__(self, output: NativeOutput, size: int, send: Callable[..., None]) -> None:
        def send_whole(gpio: Any, buffer: bytearray) -> None:
            with ctrl_c_deferred():
                send(gpio, buffer)

        super().__init__(output, size, send_whole)

    def _claim(self, pin: Any) -> Any:
        # A DigitalInOut would take the pin from the PIO, and the back end gives it back only when
        # the pin changes: a strip made again would stay dark. The pin's number is all it reads.
        _gpio_number(pin)
        check_pio_device("neopixel_write")
        return SimpleNamespace(_pin=pin)

    def deinit(self) -> None:
        time.sleep(self.drain_us / 1e6)  # the blank frame is still on its way out


class _Pi3(Line):
    waveform = (417, 833, 833, 417, 300)
    multiples = (3, 4)

    # The back end has one state for the whole process.
    _broken = False
    _last: _Pi3 | None = None

    def __init__(self, output: NativeOutput, size: int, send: Callable[..., None]) -> None:
        self._driver = send
        super().__init__(output, size, self._send_alone)

    def _claim(self, pin: Any) -> Any:
        number = _gpio_number(pin)
        if number not in PI_PINS + _MODULE_PINS:
            raise ValueError(
                f"This Pi can't drive LEDs on GPIO {number}. Use one of {PI_PIN_NAMES}."
            )
        if _Pi3._broken:
            raise RuntimeError("neopixel_write: " + _NO_RETRY)
        if number not in _SPI_PINS and not may_use_dma():
            raise RuntimeError("neopixel_write: it " + SUDO_ADVICE)
        return super()._claim(pin)

    def _send_alone(self, gpio: Any, buffer: bytearray) -> None:
        if _Pi3._broken:
            raise RuntimeError(_NO_RETRY)
        # Ctrl-C in the middle of the driver's start-up would leave it half built.
        with ctrl_c_deferred():
            if _Pi3._last not in (None, self):
                # Its pin is still wired to the PWM, and would carry this frame too.
                _Pi3._last._gpio.switch_to_output()
            _Pi3._last = self
            try:
                self._driver(gpio, buffer)
            except Exception as error:
                _Pi3._broken = True
                # Blinka's exit hook would run into the half-built state too.
                atexit.unregister(sys.modules["neopixel_write"]._neopixel.neopixel_cleanup)
                advice = f"It {SUDO_ADVICE}" if "sudo" in str(error) else "Run: multiled doctor"
                raise RuntimeError(f"neopixel_write failed ({error}). {advice}") from error

    def deinit(self) -> None:
        if _Pi3._last is self:
            _Pi3._last = None
        super().deinit()


class _Pi4(_Pi3):
    waveform = (407, 815, 815, 407, 300)


BACKENDS: dict[str | None, type[Line]] = {
    None: Line,
    AGNOSTIC: _Agnostic,
    U2IF: _U2if,
    PI_3: _Pi3,
    PI_4: _Pi4,
    PI_5: _Pi5,
}


def claim(output: NativeOutput, timing: Timing, size: int, worst: int) -> None:
    """Judge the back end, and put its guard between the output and ``neopixel_write``."""
    module = sys.modules["neopixel_write"]
    # Once Sphinx is loaded, Blinka's module imports even where it has no back end.
    if hasattr(module, "detector") and not hasattr(module, "_neopixel"):
        raise RuntimeError("neopixel_write: not available here (Blinka has no back end).")
    backend = BACKENDS[blinka_board()]
    output._expect(timing, backend.waveform or native_waveform(port_name()), worst)
    if output._wait_us:
        output._wait_us += backend.drain_us
    output._line = backend(output, size, output._send)
    output._held.append(output._line)
    output._send = backend.write


def _gpio_number(pin: Any) -> int:
    if not isinstance(getattr(pin, "id", None), int):
        raise TypeError(f"pin must be a pin such as board.D12, not {pin!r}.")
    return int(pin.id)


PIO_DEVICE = "/dev/pio0"
PIO_ADVICE = (
    f"you may not open {PIO_DEVICE}. Use sudo, or add this udev rule and reboot:"
    ' SUBSYSTEM=="*-pio", GROUP="gpio", MODE="0660"'
)


def check_pio_device(route: str) -> None:
    if os.path.exists(PIO_DEVICE) and not may_open(PIO_DEVICE):
        raise RuntimeError(f"{route}: {PIO_ADVICE}")
