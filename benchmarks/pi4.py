# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A whole frame through Blinka's real Pi 4 code, whose own loop over the pixels remains."""

import sys

from . import ROOT
from .measure import OPTIONS, by_slice, compared, print_table, random_frame, shown


def main() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from support import fake_pi

    fake_pi.boot(4)
    fake_pi.driver.ws2811_led_set = lambda channel, index, value: None
    fake_pi.driver.ws2811_render = lambda strip: 0
    import board
    from neopixel import NeoPixel

    from adafruit_multiled import WS2812B

    rows = [["Pixels", "load, us", "neopixel by slice, us", "Ratio", ""]]
    for n in (300, 3000):
        data, colors = random_frame(n)
        with WS2812B(board.D12, n, **OPTIONS) as ours, NeoPixel(board.D18, n, **OPTIONS) as peer:
            rows.append([f"{n:,}", *compared(shown(ours, ours.load, data), by_slice(peer, colors))])
    print_table("CPU per frame through Blinka's Pi 4 code", rows)


if __name__ == "__main__":
    main()
