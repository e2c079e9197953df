# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""CPU time of each operation of a Canvas, beside the loop over neopixel that it replaces."""

from . import use_null_sinks

use_null_sinks()

import board  # noqa: E402
from neopixel import NeoPixel  # noqa: E402
from rainbowio import colorwheel  # noqa: E402

from adafruit_multiled import WS2812B, Canvas, Palette  # noqa: E402

from .measure import OPTIONS, compared, print_table, random_frame  # noqa: E402

N = 3000


def main() -> None:
    canvas, peer = Canvas(WS2812B(board.D12, N, **OPTIONS)), NeoPixel(board.D5, N, **OPTIONS)
    (data, colors), other, wheel = random_frame(N), canvas.layer(), Palette(colorwheel)
    other.load(data)
    values, table, black = data[:N], [colorwheel(at) for at in range(256)], [(0, 0, 0)]

    def fade() -> None:
        for at in range(N):
            red, green, blue = peer[at]
            peer[at] = red * 230 >> 8, green * 230 >> 8, blue * 230 >> 8

    def blend() -> None:
        for at in range(N):
            peer[at] = tuple([(a * 192 + b * 64) >> 8 for a, b in zip(peer[at], colors[at])])

    def add() -> None:
        for at in range(N):
            peer[at] = tuple([min(a + b, 255) for a, b in zip(peer[at], colors[at])])

    def blur() -> None:
        old = black + peer[:] + black
        for at in range(N):
            peer[at] = tuple([(180 * b + 38 * (a + c)) >> 8 for a, b, c in zip(*old[at : at + 3])])

    def shift() -> None:
        peer[:] = black + peer[: N - 1]

    def paint() -> None:
        peer[:] = [table[(value + 5) & 255] for value in values]

    def refilled(work: object) -> object:
        """Arithmetic on a picture that has faded to black would be too easy."""
        return lambda: (canvas.load(data), work())

    rows = [["Operation", "Canvas, us", "Loop, us", "Ratio", "Target"]]
    for ours, loop in (
        (lambda: canvas.fade(0.1), fade),
        (lambda: canvas.blend(other, 0.25), blend),
        (lambda: canvas.add(other), add),
        (lambda: canvas.blur(0.3), blur),
        (lambda: canvas.shift(1), shift),
        (lambda: canvas.paint(values, wheel, 5), paint),
    ):
        rows.append([loop.__name__, *compared(refilled(ours), loop, 30)])
    print_table("A Canvas of 3,000 pixels", rows)


if __name__ == "__main__":
    main()
