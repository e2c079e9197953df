# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
held = {}  # pin number -> its owner


def claim(pin, owner):
    if pin.id in held:
        raise ValueError(f"D{pin.id} in use")
    held[pin.id] = owner


class Direction:
    INPUT, OUTPUT = "input", "output"


class DigitalInOut:
    def __init__(self, pin):
        claim(pin, self)
        self.pin = pin
        self.direction = Direction.INPUT
        self.value = False

    def switch_to_output(self, value=False):
        self.direction = Direction.OUTPUT
        self.value = value

    def deinit(self):
        del held[self.pin.id]
