# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""CPU time and memory on CPython, into null sinks."""

import sys
import tracemalloc
from collections.abc import Iterator
from importlib.util import find_spec
from types import SimpleNamespace
from typing import Any

from . import use_null_sinks

use_null_sinks()

import board  # noqa: E402
import busio  # noqa: E402
import numpy  # noqa: E402
from neopixel import NeoPixel  # noqa: E402
from neopixel_spi import NeoPixel_SPI  # noqa: E402

from adafruit_multiled import SK6812RGBW, WS2812B, WS2816, Correction  # noqa: E402

from .measure import (  # noqa: E402
    OPTIONS,
    Work,
    by_slice,
    compared,
    print_table,
    race,
    random_frame,
    shown,
)


def one_at_a_time(pixels: Any, colors: list) -> Work:
    def change() -> None:
        for index, color in enumerate(colors):
            pixels[index] = color

    return shown(pixels, change)


def beside_neopixel(n: int, load_target: int, fill_target: int, slice_target: int) -> Iterator:
    data, colors = random_frame(n)
    packed = [int.from_bytes(bytes(color), "big") for color in colors]
    ours, peer = WS2812B(busio.SPI(), n, **OPTIONS), NeoPixel_SPI(busio.SPI(), n, **OPTIONS)
    rivals = shown(ours, ours.load, data), by_slice(peer, colors)
    yield ["load over SPI", "neopixel_spi, slice", *compared(*rivals, load_target)]
    with WS2812B(board.D12, n, **OPTIONS) as ours, NeoPixel(board.D5, n, **OPTIONS) as peer:
        for name, make, target in (
            ("fill", lambda pixels: shown(pixels, pixels.fill, (255, 40, 0)), fill_target),
            ("slice of tuples", lambda pixels: by_slice(pixels, colors), slice_target),
            ("slice of 0xRRGGBB", lambda pixels: by_slice(pixels, packed), None),
            ("one tuple at a time", lambda pixels: one_at_a_time(pixels, colors), 2),
            ("one 0xRRGGBB at a time", lambda pixels: one_at_a_time(pixels, packed), 2),
        ):
            yield [name, "neopixel", *compared(make(ours), make(peer), target)]


def beside_rpi5_ws2812(n: int) -> Iterator:
    if not find_spec("rpi5_ws2812"):
        print("rpi5-ws2812 is left out: it needs Linux and Python 3.11.")
        return
    sink = SimpleNamespace(open=lambda bus, device: None, writebytes2=lambda data: None)
    sys.modules["spidev"] = SimpleNamespace(SpiDev=lambda: sink)
    from rpi5_ws2812.ws2812 import WS2812SpiDriver

    array = numpy.frombuffer(random_frame(n)[0], "uint8").reshape(n, 3)
    ours, peer = WS2812B(busio.SPI(), n, **OPTIONS), WS2812SpiDriver(0, 0, n)
    # Its bare write, which neither dims nor reorders.
    rivals = shown(ours, ours.load, array), lambda: peer.write(array)
    yield ["load of an array, SPI", "rpi5-ws2812", *compared(*rivals, 1.2)]


def everything_on(n: int) -> list[str]:
    data, colors = random_frame(n, 4)
    correction = Correction(gamma=2.2, balance=(1, 0.9, 0.8), dither=True, extract_white=True)
    options = {"correction": correction, "max_current": 3 * n, **OPTIONS}
    with SK6812RGBW(board.D12, n, **options) as ours:
        with NeoPixel(board.D5, n, bpp=4, **OPTIONS) as peer:
            rivals = shown(ours, ours.load, data), by_slice(peer, colors)
            return ["RGBW load, all features", "neopixel, slice", *compared(*rivals, 5)]


def sixteen_bits(n: int) -> list[str]:
    data = random_frame(n)[0]
    plain = WS2816(busio.SPI(), n, **OPTIONS)
    corrected = WS2816(busio.SPI(), n, correction=Correction(gamma=2.2), **OPTIONS)
    rivals = shown(plain, plain.load, data), shown(corrected, corrected.load, data)
    return ["16-bit load over SPI", "the same with gamma", *compared(*rivals)]


def strip_and_peak(n: int) -> tuple[WS2812B, int]:
    """A strip, and the most memory that making it and sending a frame took."""
    data, bus = random_frame(n)[0], busio.SPI()
    tracemalloc.start()
    pixels = WS2812B(bus, n, **OPTIONS)
    shown(pixels, pixels.load, data)()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return pixels, peak


def per_pixel(*sizes: int) -> Iterator:
    strips, peaks = zip(*map(strip_and_peak, sizes))
    data, colors = zip(*map(random_frame, sizes))
    loads = [shown(pixels, pixels.load, frame) for pixels, frame in zip(strips, data)]
    races = [loads, map(by_slice, strips, colors), map(one_at_a_time, strips, colors)]
    for n, peak, *times in zip(sizes, peaks, *[race(*rivals) for rivals in races]):
        yield [f"{n:,}", *[f"{1000 * us / n:.1f}" for us in times], f"{peak / n:.1f}"]


def main() -> None:
    header = ["Work", "Peer", "Ours, us", "Peer, us", "Ratio", "Target"]
    rows = [header, *beside_neopixel(300, 50, 80, 6), *beside_rpi5_ws2812(300)]
    print_table("CPU per frame, 300 pixels", rows)
    rows = [header, *beside_neopixel(3000, 100, 80, 8), *beside_rpi5_ws2812(3000)]
    print_table("CPU per frame, 3,000 pixels", [*rows, everything_on(3000), sixteen_bits(3000)])
    header = ["Pixels", "load, ns", "Slice, ns", "One at a time, ns", "Peak bytes"]
    print_table("Per pixel, over SPI", [header, *per_pixel(3000, 10_000, 30_000)])


if __name__ == "__main__":
    main()
