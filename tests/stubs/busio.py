# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
import digitalio


def even_divider(source_hz):
    return lambda request: source_hz // (2 * -(-source_hz // (2 * request)))


class SPI:
    """`grant` maps a requested clock to the real one. By default it is an RP2350's."""

    grant = staticmethod(even_divider(150_000_000))
    recording = True

    def __init__(self, clock=None, MOSI=None, MISO=None, grant=None):
        self.pins = [pin for pin in (clock, MOSI, MISO) if pin]
        for pin in self.pins:
            digitalio.claim(pin, self)
        if grant:
            self.grant = grant
        self.locked = False
        self.writes = []

    def try_lock(self):
        was_free, self.locked = not self.locked, True
        return was_free

    def unlock(self):
        self.locked = False

    def configure(self, baudrate=100_000, polarity=0, phase=0, bits=8):
        assert self.locked and bits == 8
        self.frequency = self.grant(baudrate)
        self.phase = phase

    def write(self, buffer, start=0, end=None):
        assert self.locked
        if self.recording:
            self.writes.append(bytes(buffer))

    def deinit(self):
        for pin in self.pins:
            del digitalio.held[pin.id]
