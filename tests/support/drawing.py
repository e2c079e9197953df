# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a Canvas, a Palette and a Map do, by their formulas. It runs on CPython and on a board.

Each check is given a function from a number to a pin.
"""

import adafruit_multiled as leds

WIDTH, HEIGHT = 5, 3


def noise(size, seed):
    return bytes([(at * at * 29 + at * seed * 53 + seed) % 257 % 256 for at in range(size)])


def flat(canvas):
    return [level for color in canvas for level in color]


def canvases(pin):
    for name in ("RGBPixels", "RGBWPixels", "WS2805"):
        with getattr(leds, name)(pin(2), WIDTH * HEIGHT) as pixels:
            for under in (pixels, leds.Matrix(pixels, WIDTH, HEIGHT)):
                canvas = leds.Canvas(under)
                assert not any(flat(canvas))
                canvas.load(noise(len(canvas) * canvas.bpp, 1))
                yield canvas


def moved(canvas, x, y, wrap):
    width = getattr(canvas, "width", len(canvas))
    height, levels = len(canvas) // width, []
    for at in range(len(canvas)):
        column, row = at % width - x, at // width - y
        is_inside = wrap or (0 <= column < width and 0 <= row < height)
        levels += canvas[row % height * width + column % width] if is_inside else [0] * canvas.bpp
    return levels


def is_near(got, wanted, slack):
    return all([abs(one - two) <= slack for one, two in zip(got, wanted)])


def check_blend_fade_and_add(pin):
    for canvas in canvases(pin):
        other = canvas.layer()
        other.load(noise(len(canvas) * canvas.bpp, 2))
        other.brightness = 0.75
        theirs = [level * 192 >> 8 for level in flat(other)]
        for amount, share in ((0, 0), (0.0001, 1), (0.3, 77)):
            wanted = [(a * (256 - share) + b * share) >> 8 for a, b in zip(flat(canvas), theirs)]
            canvas.blend(other, amount)
            assert flat(canvas) == wanted
            canvas.fade(amount)
            assert flat(canvas) == [level * (256 - share) >> 8 for level in wanted]
        wanted = [min(a + b, 255) for a, b in zip(flat(canvas), theirs)]
        canvas.add(other)
        assert is_near(flat(canvas), wanted, 2)
        canvas.blend((9, 9, 9), 1)
        assert canvas[-1] == {3: (9, 9, 9), 4: (0, 0, 0, 9), 5: (0, 0, 0, 5, 4)}[canvas.bpp]
        for _ in range(9):
            canvas.fade(0.001)
        assert not any(flat(canvas))


def check_shift(pin):
    for canvas in canvases(pin):
        for x, y in ((1, 0), (-2, 1), (0, -2), (7, 0), (-99, 4)):
            for wrap in (True, False):
                canvas.load(noise(len(canvas) * canvas.bpp, 3))
                down = y * hasattr(canvas, "width")
                wanted = moved(canvas, x, down, wrap)
                canvas.shift(x, down, wrap=wrap)
                assert flat(canvas) == wanted, (x, y, wrap)


def check_blur(pin):
    for canvas in canvases(pin):
        exact, steps = canvas.layer(), [(1, 0), (0, 1)][: 1 + hasattr(canvas, "width")]
        exact.load(canvas)
        for x, y in steps:
            three = zip(flat(exact), moved(exact, x, y, False), moved(exact, -x, -y, False))
            exact.load(bytes([round(0.6 * own + 0.2 * (a + b)) for own, a, b in three]))
        canvas.blur(0.4)
        assert is_near(flat(canvas), flat(exact), 2 * len(steps))


def check_paint_and_slices(pin):
    palette = leds.Palette([0, 0xFF0000, 0xFFFFFF])
    for canvas in canvases(pin):
        values, other = noise(len(canvas) - 1, 4) + b"\x02", canvas.layer()
        canvas.paint(bytearray(values), palette, -3)
        other[::-1] = [palette[(value - 3) & 255] for value in reversed(values)]
        assert flat(canvas) == flat(other) and sum(canvas[-1]) == (765 if canvas.bpp == 3 else 255)
        other[1:3] = [0x010203, (4, 5, 6)]
        assert [color[:3] for color in other[1:3]] == [(1, 2, 3), (4, 5, 6)]


def check_palettes(pin):
    even = leds.Palette([0x000000, 0xFF0000, 0xFFFF00, 0xFFFFFF])
    assert [even[at] for at in (0, 1, 85, 170, 255)] == [
        (0, 0, 0), (3, 0, 0), (255, 0, 0), (255, 255, 0), (255, 255, 255),
    ]  # fmt: skip
    ring = leds.Palette([(0, 0, 0), (128, 0, 0, 64)], wrap=True)
    assert [ring[at] for at in (0, 128, 192)] == [(0, 0, 0, 0), (128, 0, 0, 64), (64, 0, 0, 32)]
    assert [leds.Palette({200: 100, 100: 0})[at][2] for at in (0, 150, 255)] == [0, 50, 100]
    assert leds.Palette({64: 0, 192: 128}, wrap=True)[0] == (0, 0, 64)
    assert leds.Palette(lambda at: at << 8)[7] == (0, 7, 0) == leds.Palette([0x700])[99]


def check_white_on_mixed_strips(pin):
    strips = leds.RGBPixels(pin(2), 1), leds.RGBWPixels(pin(3), 1), leds.WS2805(pin(4), 1)
    canvas = leds.Canvas(leds.Join(*strips))
    canvas.fill((250, 0, 1, 10, 20))
    canvas.show()
    assert [tuple(strip[0]) for strip in strips] == [(255, 30, 31), (250, 0, 1, 30), canvas[0]]
    assert canvas.layer().white(2700) == (0, 0, 0, 255, 0)


def check_a_mistake_changes_nothing(pin):
    canvas = leds.Canvas(leds.Matrix(leds.RGBPixels(pin(2), 6), 3, 2))
    turned = leds.Canvas(leds.Matrix(leds.RGBPixels(pin(3), 6), 2, 3))
    short, palette = leds.Canvas(leds.RGBPixels(pin(4), 5)), leds.Palette([0])
    canvas.fill(7)
    for call, words in (
        (lambda: canvas.fade(25), "0.0 to 1.0"),
        (lambda: canvas.blur("0.5"), "number"),
        (lambda: canvas.blend(turned, 0.5), "2x3"),
        (lambda: canvas.add(short), "5 pixels"),
        (lambda: canvas.add((256, 0, 0)), "255"),
        (lambda: canvas.load(bytes(17)), "18 bytes"),
        (lambda: canvas.shift(0.5), "whole number"),
        (lambda: short.shift(0, 1), "one dimension"),
        (lambda: canvas.paint(bytes(5), palette), "6 values"),
        (lambda: canvas.paint([0] * 6, palette), "bytearray"),
        (lambda: canvas.paint(bytes(6), [0]), "Palette"),
        (lambda: canvas.__setitem__((3, 0), 0), "3x2"),
        (lambda: leds.Palette([]), "at least one"),
        (lambda: leds.Palette({256: 0}), "0 to 255"),
        (lambda: palette[256], "0 to 255"),
        (lambda: leds.Map(short, [0, (1, 5)]), "Entry 1"),
        (lambda: leds.Map(short, [0, 1.5]), "Entry 1"),
        (lambda: leds.Map(short, [0, 1, 2], width=2), "rows of 2"),
    ):
        message = ""
        try:
            call()
        except (TypeError, ValueError, IndexError) as error:
            message = str(error)
        assert words in message and flat(canvas) == [0, 0, 7] * 6, (words, message)


def check_a_map(pin):
    pixels = leds.RGBPixels(pin(2), 14)
    view = leds.Map(pixels, [(0, 13), None, 2, -1, 11, 10, 9, 8, 7, 6, 5, (3, 4, 12)], width=4)
    view.load(bytes([level for at in range(1, 13) for level in (at, 0, 0)]))
    assert [color[0] for color in pixels] == [1, 0, 3, 12, 12, 11, 10, 9, 8, 7, 6, 5, 12, 1]
    assert (view.height, tuple(view[1, 0]), view[3, 2][0]) == (3, (0, 0, 0), 12)
    view[-1] = 0
    view[:2] = [0x200000, 0xFFFFFF]
    leds.Section(view, 4, 7, reverse=True)[0] = 0x300000
    assert [color[0] for color in pixels] == [32, 0, 3, 0, 0, 11, 10, 9, 8, 48, 6, 5, 0, 32]
    view.fill(0x010000)
    assert [color[0] for color in pixels] == [1, 0] + [1] * 12
