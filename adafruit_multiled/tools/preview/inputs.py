# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Stand-ins for buttons, pads and knobs. They rest until ``--press`` or ``--set`` moves them."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from enum import Enum
from typing import Any

from .board import Hardware, Pin, offer
from .controls import Controls

Direction = Enum("Direction", "INPUT OUTPUT")
Pull = Enum("Pull", "UP DOWN")
DriveMode = Enum("DriveMode", "PUSH_PULL OPEN_DRAIN")


class _Input(Hardware):
    controls: Controls

    def __init__(self, *pins: Pin) -> None:
        super().__init__(*pins)
        self._name = pins[0].name

    def _is_high(self, at_rest: bool) -> bool:
        return self.controls.is_high(self._name, at_rest, self.controls.clock.read())

    def _level(self) -> float:
        return self.controls.level(self._name, self.controls.clock.read()) or 0


class DigitalInOut(_Input):
    """An input rests at its pull."""

    def __init__(self, pin: Pin) -> None:
        super().__init__(pin)
        self._driven = False
        self.drive_mode = DriveMode.PUSH_PULL
        self.switch_to_input()

    def switch_to_input(self, pull: object = None) -> None:
        self.direction, self.pull = Direction.INPUT, pull

    def switch_to_output(
        self, value: bool = False, drive_mode: DriveMode = DriveMode.PUSH_PULL
    ) -> None:
        self.direction, self._driven, self.drive_mode = Direction.OUTPUT, value, drive_mode

    @property
    def value(self) -> bool:
        if self.direction == Direction.OUTPUT:
            return bool(self._driven)
        return self._is_high(self.pull == Pull.UP)

    @value.setter
    def value(self, value: bool) -> None:
        self._driven = value


class AnalogIn(_Input):
    reference_voltage = 3.3

    @property
    def value(self) -> int:
        level = self._level() or self._is_high(False)
        return round(min(max(level, 0), 1) * 65535)


class TouchIn(_Input):
    threshold = 1500

    def __init__(self, pin: Pin, pull: object = None) -> None:
        super().__init__(pin)

    @property
    def value(self) -> bool:
        return self._is_high(False)

    @property
    def raw_value(self) -> int:
        return 4000 if self.value else 1000


class IncrementalEncoder(_Input):
    """``--set`` on its first pin gives the position."""

    def __init__(self, pin_a: Pin, pin_b: Pin, divisor: int = 4) -> None:
        super().__init__(pin_a, pin_b)
        self.divisor = divisor
        self._shift = 0

    @property
    def position(self) -> int:
        return round(self._level()) + self._shift

    @position.setter
    def position(self, position: int) -> None:
        self._shift = position - round(self._level())


class AnalogOut(Hardware):
    value = 0


class PWMOut(Hardware):
    def __init__(
        self,
        pin: Pin,
        *,
        duty_cycle: int = 0,
        frequency: int = 500,
        variable_frequency: bool = False,
    ) -> None:
        super().__init__(pin)
        self.duty_cycle, self.frequency = duty_cycle, frequency


class Event:
    def __init__(self, key_number: int = 0, pressed: bool = True, timestamp: object = None) -> None:
        self.key_number, self.pressed, self.timestamp = key_number, pressed, timestamp

    @property
    def released(self) -> bool:
        return not self.pressed

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Event) and hash(self) == hash(other)

    def __hash__(self) -> int:
        return self.key_number * 2 + self.pressed

    def __repr__(self) -> str:
        return f"<Event: key_number {self.key_number} {'pressed' if self.pressed else 'released'}>"


class EventQueue:
    overflowed = False

    def __init__(self, controls: Controls, pins: Sequence[Pin], value_when_pressed: bool) -> None:
        self._clock = controls.clock
        changes = []
        for number, pin in enumerate(pins):
            was_pressed = False
            for at in controls.moments(pin.name):
                pressed = (
                    controls.is_high(pin.name, not value_when_pressed, at) == value_when_pressed
                )
                if pressed != was_pressed and at >= self._clock.now():
                    changes.append((at, number, pressed))
                was_pressed = pressed
        self._coming = deque(sorted(changes))

    def __len__(self) -> int:
        now = self._clock.read()
        return sum(at <= now for at, _, _ in self._coming)

    def get(self) -> Event | None:
        if not len(self):
            return None
        at, number, pressed = self._coming.popleft()
        return Event(number, pressed, int(at * 1000))

    def get_into(self, event: Event) -> bool:
        found = self.get()
        vars(event).update(vars(found) if found else {})
        return found is not None

    def clear(self) -> None:
        while self.get():
            pass


class Keys(_Input):
    def __init__(
        self, pins: Sequence[Pin], *, value_when_pressed: bool, **scanning: object
    ) -> None:
        super().__init__(*pins)
        self.key_count = len(pins)
        self.events = EventQueue(self.controls, pins, bool(value_when_pressed))

    def reset(self) -> None:
        """No key is held down for longer than a press."""


class KeyMatrix(Keys):
    """``--press`` on a row's pin presses the first key of that row."""

    def __init__(
        self, row_pins: Sequence[Pin], column_pins: Sequence[Pin], *_: object, **__: object
    ) -> None:
        _Input.__init__(self, *row_pins, *column_pins)
        self._columns = len(column_pins)
        self.key_count = len(row_pins) * self._columns
        unwired = [Pin(row_pins[0]._session, "")] * (self._columns - 1)
        keys = [key for pin in row_pins for key in [pin] + unwired]
        self.events = EventQueue(self.controls, keys, True)

    def key_number_to_row_column(self, key_number: int) -> tuple[int, int]:
        return divmod(key_number, self._columns)

    def row_column_to_key_number(self, row: int, column: int) -> int:
        return row * self._columns + column


class ShiftRegisterKeys(Keys):
    def __init__(self, *, clock: Pin, latch: Pin, key_count: Any, **wiring: object) -> None:
        _Input.__init__(self, clock, latch)
        self.key_count = key_count if isinstance(key_count, int) else sum(key_count)
        self.events = EventQueue(self.controls, [], True)


def install(controls: Controls) -> None:
    _Input.controls = controls
    for module, members in {
        "digitalio": (DigitalInOut, Direction, Pull, DriveMode),
        "analogio": (AnalogIn, AnalogOut),
        "touchio": (TouchIn,),
        "rotaryio": (IncrementalEncoder,),
        "pwmio": (PWMOut,),
        "keypad": (Keys, KeyMatrix, ShiftRegisterKeys, Event, EventQueue),
    }.items():
        offer(module, **{member.__name__: member for member in members})
