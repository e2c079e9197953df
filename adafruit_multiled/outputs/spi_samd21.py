# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""SPI on a SAMD21: its bus divides 24 MHz, and a write may be of any length.

It stands outside the ``spi`` folder, since that board has no room to load both.
"""

from __future__ import annotations

import gc

from .verdict import Output, Unsuitable, score

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def pulses_of(symbol: c.Sequence[int]) -> c.Any:
    divider, length, zero, one = symbol
    slots = zero, length - zero, one, length - one
    return tuple([(each * divider * 125 + 1) // 3 for each in slots])


def solve(timing: c.Timing) -> c.Any:
    """The divider, the slots of a bit, and those that are active in a 0 and in a 1."""
    best: c.Any = (-1,)
    for length in (4, 8):  # every byte ends at rest, so a pause can't stretch a first pulse
        for divider in range(20 // length + 1, 72 // length + 1):
            for one in range(2, length):
                for zero in range(1, one):
                    symbol = divider, length, zero, one
                    rank, margin = score(timing, pulses_of(symbol))
                    best = max(best, (rank, -length, margin, symbol))
    return best[3]


class SPIOutput(Output):
    def _claim(self, strip: c.Chip, worst: int) -> c.Wire:
        return SPIWire(self, strip, worst)


class SPIWire:
    def __init__(self, output: Output, strip: c.Chip, worst: int) -> None:
        timing, options = strip.timing, strip._options
        if "gap_us" in options or "backup_pin" in options:
            raise Unsuitable("SPI: a SAMD21 can't send pixel_gap or backup_pin.")
        divider, length, zero, one = solve(timing)
        gc.collect()  # or what follows is strewn over the heap, and leaves no large gap
        pulses = pulses_of((divider, length, zero, one))
        output._route = f"SPI at {24_000 // divider} kHz, {zero} or {one} of {length} slots"
        output._judge(timing, [pulses], 2 - timing.idle_high, worst)  # between writes it may fall
        codes = [(1 << length) - (1 << length - each) for each in (zero, one)]
        if length == 4:  # a byte for each two bits
            codes = [codes[each >> 1] << 4 | codes[each & 1] for each in range(4)]
        rest = timing.reset_us * 3 // divider + 1
        self.settings = output._target, divider, length, codes, rest, 0xFF * timing.idle_high
        self.buffer = bytearray()

    def write(self, frame: bytearray) -> None:
        bus, divider, length, codes, index, idle = self.settings
        if not self.buffer:  # only a frame tells how long its framing is
            self.buffer = bytearray(len(frame) * length + 2 * index)
            for at in range(index):
                self.buffer[at] = self.buffer[-1 - at] = idle
        for value in frame:
            for part in range(length):
                shift = 8 - 8 * (part + 1) // length
                self.buffer[index] = codes[value >> shift & len(codes) - 1] ^ idle
                index += 1
        if not bus.try_lock():
            raise RuntimeError("SPI: the bus is locked. Give the LEDs a bus of their own.")
        try:
            bus.configure(baudrate=24_000_000 // divider + 1, polarity=0, phase=0, bits=8)
            bus.write(self.buffer)
        finally:
            bus.unlock()

    def wait(self) -> None:
        """Every write ends with the reset."""
