# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An RP2040's state machines, a byte at a time. Time is microcontroller.clock's."""

import digitalio
from microcontroller import clock

BYTE_US = 10
FIFO_BYTES = 9
machines = []
created = []  # each machine's program and frequency
sent = []  # (pin, start, end, bytes, or None if they changed or were cut on the way)


def pins_are_sequential(pins):
    return pins[0].id + 1 == pins[1].id


class StateMachine:
    def __init__(self, program, frequency, *, first_sideset_pin=None, **options):
        if len(machines) == 8:
            raise RuntimeError("All state machines in use")
        self.pin = first_sideset_pin
        if self.pin:
            digitalio.claim(self.pin, self)
            created.append((program, frequency))
        machines.append(self)
        self.flight = None
        self.has_written = False
        self.stalled = True

    def _tick(self):
        clock.now += 7
        if self.flight and clock.now >= self.flight[1]:
            start, end, buffer, copy = self.flight
            sent.append((self.pin.id, start, end, copy if bytes(buffer) == copy else None))
            self.flight = None
        self.stalled = self.stalled or not self.flight

    def background_write(self, once):
        self._tick()
        while self.flight:  # it queues, with no gap between the two
            self._tick()
        self.has_written = True
        self.flight = clock.now, clock.now + BYTE_US * len(once), once, bytes(once)

    def write(self, buffer):
        self.background_write(buffer)
        while self.flight:
            self._tick()
        clock.now = sent[-1][2] - 1  # it stalls, and so returns, within the last bit

    @property
    def writing(self):
        """True before the first write, and false while the FIFO still drains."""
        self._tick()
        assert clock.now < 10**8, "waiting for ever"
        if not self.has_written:
            return True
        return bool(self.flight) and clock.now < self.flight[1] - FIFO_BYTES * BYTE_US

    def clear_txstall(self):
        self.stalled = False

    @property
    def txstall(self):
        self._tick()
        return self.stalled

    def deinit(self):
        self._tick()
        if self.flight:
            sent.append((self.pin.id, self.flight[0], clock.now, None))
        if self.pin:
            del digitalio.held[self.pin.id]
        machines.remove(self)
