# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A scrolling sign on a 32x8 panel wired in columns, on an emulated RP2040."""

from collections.abc import Iterator

from support.emulator import run_on_firmware

from .measure import verdict

_PROGRAM = """
import time, neopixel
from adafruit_pixel_framebuf import PixelFramebuffer, VERTICAL
TEXT = "The quick brown fox jumps over dogs"
def rate(step, times):
    step(0)
    start = time.monotonic_ns()
    for number in range(times):
        step(-7 * number)
    print(times * 1e9 / (time.monotonic_ns() - start))

pixels = leds.WS2812B(GP(2), 256, brightness=0.5, auto_write=False, background=True)
sign = leds.Canvas(leds.Matrix(pixels, 32, 8, vertical=True))
layer = sign.layer(210, 8)
layer.text(TEXT, 0, 0, 0xFF8000)
def text(x):
    sign.fill(0); sign.text(TEXT, x, 0, 0xFF8000); sign.show()
def prepared(x):
    sign.fill(0); sign.draw(layer, x, 0); sign.show()
strip = neopixel.NeoPixel(GP(3), 256, brightness=0.5, auto_write=False)
peer = PixelFramebuffer(strip, 32, 8, orientation=VERTICAL)
def theirs(x):
    peer.fill(0); peer.text(TEXT, x, 0, 0xFF8000); peer.display()
text(0)
rate(lambda x: pixels.show(), 24); rate(text, 24); rate(prepared, 24); rate(theirs, 2)
"""
# The peer's font file: the size, and five columns for each character. It has about as much ink.
_FONT = bytes([5, 8]) + bytes([0x3E, 0x41, 0x41, 0x41, 0x22]) * 256
_PEERS = ["adafruit_pixel_framebuf", "adafruit_framebuf", "adafruit_led_animation"]


def rows() -> Iterator[list[str]]:
    lines = run_on_firmware(_PROGRAM, "", {"font5x8.bin": _FONT}, libraries=_PEERS).lines
    wire, text, prepared, peer = map(float, lines)
    for name, rate, target in (("35 characters", text, 50), ("a prepared layer", prepared, 85)):
        share = 100 * rate / wire
        yield [
            name,
            f"{rate:.1f}",
            f"{peer:.1f}",
            f"{share:.0f}%",
            f"{target}% {verdict(share >= target)}",
        ]
