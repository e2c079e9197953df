# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Just enough of a Feather's built-in modules for an LED script to run."""

from __future__ import annotations

import sys
import time
from types import ModuleType, SimpleNamespace
from typing import Any

_PIN_NAMES = "A0 A1 A2 A3 A4 A5 BUTTON LED MISO MOSI NEOPIXEL RX SCK SCL SDA TX".split() + [
    f"D{number}" for number in range(28)
]

Direction = SimpleNamespace(INPUT="INPUT", OUTPUT="OUTPUT")
Pull = SimpleNamespace(UP="UP", DOWN="DOWN")
DriveMode = SimpleNamespace(PUSH_PULL="PUSH_PULL", OPEN_DRAIN="OPEN_DRAIN")


class Pin:
    def __init__(self, name: str) -> None:
        self.name = name
        self.in_use = False

    def __repr__(self) -> str:
        return f"board.{self.name}"


class _Hardware:
    def deinit(self) -> None:
        """Nothing is held."""

    def __enter__(self) -> Any:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()


class DigitalInOut(_Hardware):
    """An input reads as its pull, like a button that nobody presses."""

    def __init__(self, pin: Pin) -> None:
        if pin.in_use:
            raise ValueError(f"{pin.name} in use")
        pin.in_use = True
        self._pin = pin
        self._driven = False
        self.switch_to_input()

    def switch_to_input(self, pull: str | None = None) -> None:
        self.direction, self.pull = Direction.INPUT, pull

    def switch_to_output(self, value: bool = False, drive_mode: str = DriveMode.PUSH_PULL) -> None:
        self.direction, self._driven = Direction.OUTPUT, value

    @property
    def value(self) -> bool:
        return bool(self._driven if self.direction == Direction.OUTPUT else self.pull == Pull.UP)

    @value.setter
    def value(self, value: bool) -> None:
        self._driven = value

    def deinit(self) -> None:
        self._pin.in_use = False


class SPI(_Hardware):
    """A strip that is given this bus is drawn, so nothing is ever sent through it."""

    def __init__(self, clock: Pin, MOSI: Pin | None = None, MISO: Pin | None = None) -> None:
        self.mosi = MOSI or clock

    def try_lock(self) -> bool:
        return True

    def configure(self, *, baudrate: int = 100_000, **settings: int) -> None:
        self.frequency = baudrate

    def write(self, buffer: bytes, **limits: int) -> None:
        """There is no device to write to."""

    def unlock(self) -> None:
        """The bus is never locked."""


def _module(name: str, **members: Any) -> None:
    module = sys.modules[name] = ModuleType(name)
    vars(module).update(members)


def _no_pin(name: str) -> None:
    raise AttributeError(
        f"The preview's board has no {name!r}. It has a Feather's pins, such as D12."
    )


def install() -> None:
    pins = {name: Pin(name) for name in _PIN_NAMES}
    bus = SPI(pins["SCK"], pins["MOSI"], pins["MISO"])
    _module("board", board_id="multiled_preview", SPI=lambda: bus, __getattr__=_no_pin, **pins)
    _module("busio", SPI=SPI)
    _module(
        "digitalio", DigitalInOut=DigitalInOut, Direction=Direction, Pull=Pull, DriveMode=DriveMode
    )
    _module("microcontroller", Pin=Pin, delay_us=lambda delay: time.sleep(delay / 1e6))
    _module("supervisor", ticks_ms=lambda: time.monotonic_ns() // 1_000_000 % (1 << 29))
    # So that a script can import `neopixel` for its constants. Its own strips are not drawn.
    _module("neopixel_write", neopixel_write=lambda pin, buffer: None)
