# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What the scripts beside this one share. Importing it loads the stand-ins for built-in modules."""

import gc
import time

import board  # noqa: F401
import busio
import digitalio  # noqa: F401
import microcontroller
import neopixel_write

busio.SPI.recording = neopixel_write.recording = microcontroller.recording = False


def heap() -> int:
    gc.collect()
    return gc.mem_alloc()


def allocated_by(show: "object") -> int:
    """Bytes per call, garbage included."""
    show()
    gc.collect()
    gc.disable()
    before = gc.mem_alloc()
    for _ in range(10):
        show()
    after = gc.mem_alloc()
    gc.enable()
    return (after - before + 9) // 10


def microseconds(show: "object", repeats: int) -> int:
    start = time.ticks_us()
    for _ in range(repeats):
        show()
    return time.ticks_diff(time.ticks_us(), start) // repeats


def paint(pixels: "object") -> None:
    for index in range(len(pixels)):
        pixels[index] = (index * 37 % 256, index * 91 % 256, 255 - index)
