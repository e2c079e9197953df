# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Time and heap on real CircuitPython, in an emulated RP2040. MULTILED_UF2 names the build."""

import sys
from concurrent.futures import ThreadPoolExecutor
from typing import Optional

from . import ROOT
from .measure import print_table, verdict

sys.path.insert(0, str(ROOT / "tests"))

from support.emulator import run_on_firmware  # noqa: E402

TIMING = """
import gc, time, neopixel

def frame_us(make, count, sustained):
    strips = [make(at) for at in range(count)]
    for strip in strips:
        strip[:] = [(at * 37 % 256, at * 91 % 256, 255 - at % 256) for at in range(300)]
        strip.show()
    total = garbage = 0
    for _ in range(8):
        if not sustained:
            time.sleep(0.02)
        start = time.monotonic_ns()
        for _ in range(4 if sustained else 1):
            for strip in strips:
                strip.show()
        total += time.monotonic_ns() - start
    gc.collect()
    before = gc.mem_alloc()
    strips[0].show()
    garbage = gc.mem_alloc() - before
    for strip in strips:
        strip.deinit()
    return total // (32000 if sustained else 8000), garbage

plain = dict(brightness=0.5, auto_write=False)
ours = lambda at: leds.{chip}(GP(2 * at + 2), 300, {options} **plain)
theirs = lambda at: neopixel.NeoPixel(GP(2 * at + 2), 300, bpp={bpp}, **plain)
print(*frame_us(ours, {count}, {sustained}))
print(*frame_us(theirs, {count}, True))
"""
HEAP = """
import busio, gc
for number in range({names}):
    compile("name_%d" % number, "", "eval")
bus = busio.SPI(GP(2), GP(3))
gc.collect()
before = gc.mem_alloc()
pixels = {strip}
pixels.show()
gc.collect()
print(gc.mem_alloc() - before)
"""
BACKGROUND = "background=True,"
GAMMA = "gamma=2.2, balance=(1, 0.9, 0.8)"
WORK = [
    ("show() in the background, the wire idle", BACKGROUND, 0.1, {"sustained": False}),
    ("one strip", BACKGROUND, None, {}),
    ("one strip, not in the background", "", None, {}),
    ("8 strips", BACKGROUND, 0.16, {"count": 8}),
    ("gamma and balance", f"{BACKGROUND} correction=leds.Correction({GAMMA}),", 1.4, {}),
    ("a limit that bites", f"{BACKGROUND} max_current=1000,", 1.1, {}),
    (
        "gamma, balance, dithering, limit",
        f"{BACKGROUND} max_current=1000, correction=leds.Correction({GAMMA}, dither=True),",
        3.5,
        {},
    ),
    (
        "backup_pin, RGBW",
        f"{BACKGROUND} backup_pin=GP(3),",
        1.3,
        {"chip": "BackupRGBWPixels", "bpp": 4},
    ),
]
STRIPS = {
    "neopixel": "__import__('neopixel').NeoPixel(GP(12), 100, brightness=0.5)",
    "neopixel_write": "leds.WS2812B(GP(12), 100, brightness=0.5)",
    "with max_current": "leds.WS2812B(GP(12), 100, brightness=0.5, max_current=500)",
    "with gamma": "leds.WS2812B(GP(12), 100, brightness=0.5, correction=leds.Correction(gamma=2))",
    "PIO, in the background": "leds.WS2812B(GP(12), 100, brightness=0.5, background=True)",
    "SPI": "leds.WS2812B(bus, 100, brightness=0.5)",
}


def timed(name: str, options: str, target: Optional[float], changes: dict) -> list[str]:
    settings = {"chip": "WS2812B", "bpp": 3, "count": 1, "sustained": True, **changes}
    lines = run_on_firmware(TIMING.format(options=options, **settings)).lines
    (ours, garbage), (peer, _) = (map(int, line.split()) for line in lines)
    goal = f"{target}x {verdict(ours <= target * peer)}" if target else ""
    return [
        name,
        f"{ours / 1000:.2f}",
        f"{peer / 1000:.2f}",
        f"{ours / peer:.2f}x",
        str(garbage),
        goal,
    ]


def heap(name: str) -> list[str]:
    programs = [HEAP.format(strip=STRIPS[name], names=names) for names in (0, 220, 440, 650)]
    return [name, f"{min(int(run_on_firmware(each).lines[0]) for each in programs):,}"]


def main() -> None:
    with ThreadPoolExecutor(2) as pool:
        rows = [["Work", "Ours, ms", "neopixel, ms", "Ratio", "Garbage", "Target"]]
        print_table("A frame of 300 pixels", rows + list(pool.map(timed, *zip(*WORK))))
        print_table("Bytes for 100 pixels", [["Strip", "Heap"], *pool.map(heap, STRIPS)])


if __name__ == "__main__":
    main()
