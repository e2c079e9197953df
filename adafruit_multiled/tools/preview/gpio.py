# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A stand-in for ``RPi.GPIO``, whose buttons ``--press`` works. Pins go by their GPIO numbers."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from types import SimpleNamespace

from .board import offer
from .controls import Controls
from .missing import NotSimulated

_NAMES = {"LOW": 0, "HIGH": 1, "OUT": 0, "IN": 1, "BOARD": 10, "BCM": 11}
_NAMES |= {"PUD_OFF": 20, "PUD_DOWN": 21, "PUD_UP": 22, "RISING": 31, "FALLING": 32, "BOTH": 33}


def _nothing(*arguments: object, **options: object) -> None:
    """There is no hardware to tell."""


def install(controls: Controls) -> None:
    at_rest: dict[int, bool] = {}

    def output(channels: int | Iterable[int], level: object) -> None:
        at_rest.update(
            dict.fromkeys([channels] if isinstance(channels, int) else channels, bool(level))
        )

    def setup(
        channels: int | Iterable[int], direction: int, pull_up_down: int = 0, initial: int = 0
    ) -> None:
        output(channels, initial or pull_up_down == _NAMES["PUD_UP"])

    def level_at(channel: int, moment: float) -> int:
        return int(controls.is_high(f"D{channel}", at_rest.get(channel, False), moment))

    def add_event_detect(
        channel: int, edge: int, callback: Callable[[int], object] = _nothing, bouncetime: int = 0
    ) -> None:
        def watch() -> None:
            level = level_at(channel, controls.clock.now())
            for moment in controls.moments(f"D{channel}"):
                if moment >= controls.clock.now() and level_at(channel, moment) != level:
                    controls.clock.sleep(max(moment - controls.clock.now(), 0))
                    level = 1 - level
                    if edge != _NAMES["FALLING" if level else "RISING"]:
                        callback(channel)

        threading.Thread(target=watch, daemon=True).start()

    def lacking(name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        raise NotSimulated(f"it has no RPi.GPIO.{name}")

    pwm = dict.fromkeys(("start", "stop", "ChangeDutyCycle", "ChangeFrequency"), _nothing)
    module = offer(
        "RPi.GPIO",
        setup=setup,
        output=output,
        input=lambda channel: level_at(channel, controls.clock.read()),
        add_event_detect=add_event_detect,
        PWM=lambda channel, frequency: SimpleNamespace(**pwm),
        __getattr__=lacking,
        **dict.fromkeys(("setmode", "setwarnings", "cleanup", "remove_event_detect"), _nothing),
        **_NAMES,
    )
    offer("RPi", GPIO=module, __path__=[])
