# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""SPI on a SAMD21, in few bytes: its bus divides 24 MHz, and a write may be of any length."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c

PASSING = True


def solve(timing: "c.Timing") -> "tuple[int, int, int, int, c.Pulses]":
    """The divider, the slots of a bit, those active in a 0 and in a 1, and the pulses."""
    from .verdict import score

    best: "c.Any" = ((-1,),)
    for length in (4, 8):  # every byte ends at rest, so a pause can't stretch a first pulse
        for divider in range(20 // length + 1, 72 // length + 1):
            for one in range(2, length):
                for zero in range(1, one):
                    slots = zero, length - zero, one, length - one
                    pulses: "c.Any" = tuple([(each * divider * 125 + 1) // 3 for each in slots])
                    rank, margin = score(timing, pulses)
                    best = max(
                        best, ((rank, -length, margin), (divider, length, zero, one, pulses))
                    )
    return best[1]  # type: ignore[no-any-return]


def connect(strip: "c.Chip", strict: bool) -> bool:
    from .outputs import Output

    timing, bus = strip.timing, strip.pin
    divider, length, zero, one, pulses = solve(timing)
    output = Output(bus)
    output._route = f"SPI at {24_000 // divider} kHz, {zero} or {one} of {length} slots"
    rank = output._judge(timing, [pulses])
    if rank < 1 + bool(strict):
        return False
    if not hasattr(bus, "try_lock"):
        bus = __import__("busio").SPI(__import__("board").SCK, MOSI=bus)
        strip._held.append(bus)
    idle = 0xFF if timing.idle_high else 0
    codes = [(1 << length) - (1 << length - each) for each in (zero, one)]
    if length == 4:  # a byte for each two bits
        codes = [codes[each >> 1] << 4 | codes[each & 1] for each in range(4)]
    codes, step = [each ^ idle for each in codes], 8 // length
    rest = timing.reset_us * 3 // divider + 1
    buffer = bytearray()

    def write(frame: bytearray) -> None:
        nonlocal buffer
        if not buffer:
            buffer = bytearray(len(frame) * length + 2 * rest)
            for index in range(rest):
                buffer[index] = buffer[-1 - index] = idle
        index = rest
        for value in frame:
            for _ in range(length):
                buffer[index] = codes[value >> 8 - step]
                value = value << step & 0xFF  # noqa: PLW2901
                index += 1
        if not bus.try_lock():
            raise RuntimeError("SPI: the bus is locked. Give the LEDs a bus of their own.")
        try:
            bus.configure(baudrate=24_000_000 // divider + 1, polarity=0, phase=0, bits=8)
            bus.write(buffer)
        finally:
            bus.unlock()

    strip._output, strip._write = output, write
    return True
