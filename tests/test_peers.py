# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Adafruit's own libraries draw the same frames on our strips as on neopixel's."""

import importlib
import pkgutil
import random
import time
from contextlib import contextmanager
from types import SimpleNamespace

import adafruit_led_animation.animation
import board
import neopixel
import neopixel_write
import pytest
from adafruit_led_animation import grid, helper
from adafruit_led_animation.group import AnimationGroup
from adafruit_led_animation.sequence import AnimateOnce, AnimationSequence
from adafruit_led_animation.timedsequence import TimedAnimationSequence
from adafruit_pixel_framebuf import PixelFramebuffer
from PIL import Image

from adafruit_multiled import SK6812RGBW, WS2812B, Join, Matrix, Section

AMBER, TEAL = (255, 100, 0), (0, 120, 255)


def animation(path, pixels, *arguments, **options):
    module, name = path.split(".")
    module = importlib.import_module("adafruit_led_animation.animation." + module)
    return getattr(module, name)(pixels, *arguments, **options)


def comet(pixels):
    return animation("comet.Comet", pixels, 0.02, AMBER, tail_length=3)


def blink(pixels):
    return animation("blink.Blink", pixels, 0.02, TEAL)


def on_grid(pixels):
    return grid.PixelGrid(pixels, 6, 4)


# All but MatrixRain, whose levels pass 255: it raises on neopixel too.
ARGUMENTS = {
    "blink.Blink": (0.02, AMBER),
    "chase.Chase": (0.02, AMBER),
    "colorcycle.ColorCycle": (0.02,),
    "comet.Comet": (0.02, AMBER),
    "customcolorchase.CustomColorChase": (0.02,),
    "grid_rain.Rain": (0.02, AMBER),
    "grid_rain.RainbowRain": (0.02,),
    "multicolor_comet.MulticolorComet": (0.02, [AMBER, TEAL]),
    "pacman.Pacman": (0.02,),
    "pulse.Pulse": (0.02, AMBER),
    "rainbow.Rainbow": (0.02,),
    "rainbowchase.RainbowChase": (0.02,),
    "rainbowcomet.RainbowComet": (0.02,),
    "rainbowsparkle.RainbowSparkle": (0.02,),
    "solid.Solid": (AMBER,),
    "sparkle.Sparkle": (0.02, AMBER),
    "sparklepulse.SparklePulse": (0.02, AMBER),
    "volume.Volume": (0.02, AMBER, SimpleNamespace(rms_level=300)),
}

HELPERS = {
    "ranges": lambda p: comet(helper.PixelMap(p, [(0, 8), (8, 16), (16, 20), (20, 24)])),
    "single": lambda p: comet(helper.PixelMap(p, [5, 1, 9, 2], individual_pixels=True)),
    "subset": lambda p: comet(helper.PixelSubset(p, 4, 16)),
    "columns": lambda p: comet(
        helper.PixelMap.vertical_lines(p, 6, 4, helper.horizontal_strip_gridmap(6))
    ),
    "rows": lambda p: comet(
        helper.PixelMap.horizontal_lines(p, 6, 4, helper.vertical_strip_gridmap(4))
    ),
    "group": lambda p: AnimationGroup(
        comet(helper.PixelSubset(p, 0, 12)), blink(helper.PixelSubset(p, 12, 24)), sync=True
    ),
    "sequence": lambda p: AnimationSequence(
        comet(p), blink(p), advance_interval=0.3, auto_clear=True
    ),
    "once": lambda p: AnimateOnce(blink(p), comet(p)),
    "timed": lambda p: TimedAnimationSequence(comet(p), 0.3, blink(p), 0.2),
}


def through_views(pin, n, **options):
    """The same strip, cut up, turned round twice and put together again."""
    strip = WS2812B(pin, n, **options)
    back = Section(strip, 10, n, reverse=True)
    joined = Join(Section(strip, 0, 10), Section(back, 0, n - 10, reverse=True))
    with strip:
        yield Matrix(joined, 6, 4, serpentine=False)


@pytest.fixture(
    params=[(WS2812B, "GRB"), (SK6812RGBW, "GRBW"), (contextmanager(through_views), "GRB")],
    ids=["RGB", "RGBW", "views"],
)
def assert_same_light(request):
    ours, order = request.param

    def frames(strip_class, draw):
        random.seed(1)
        neopixel_write.frames.clear()
        with strip_class(board.D12, 24, pixel_order=order, auto_write=False) as pixels:
            draw(pixels)
        return list(neopixel_write.frames)

    def check(draw):
        expected = frames(neopixel.NeoPixel, draw)
        assert any(map(any, expected))
        assert frames(ours, draw) == expected

    return check


@pytest.fixture
def played(monkeypatch):
    def play(make, pixels):
        clock = SimpleNamespace(ns=10**9)
        monkeypatch.setattr(adafruit_led_animation, "monotonic_ns", lambda: clock.ns)
        monkeypatch.setattr(time, "monotonic", lambda: clock.ns / 1e9)
        show = make(pixels)
        for _ in range(80):
            clock.ns += 25_000_000
            show.animate()

    return lambda make: lambda pixels: play(make, pixels)


def test_no_animation_is_left_out():
    modules = pkgutil.iter_modules(adafruit_led_animation.animation.__path__)
    assert {module.name for module in modules} == {path.split(".")[0] for path in ARGUMENTS}


@pytest.mark.parametrize("path", ARGUMENTS)
def test_animations(assert_same_light, played, path):
    def make(pixels):
        return animation(path, on_grid(pixels) if "grid" in path else pixels, *ARGUMENTS[path])

    assert_same_light(played(make))


@pytest.mark.parametrize("name", HELPERS)
def test_helpers(assert_same_light, played, name):
    assert_same_light(played(HELPERS[name]))


def test_framebuf(assert_same_light):
    def draw(pixels):
        screen = PixelFramebuffer(pixels, 6, 4)
        screen.fill(0x102030)
        screen.line(0, 0, 5, 3, 0xFF6000)
        screen.display()
        screen.image(Image.frombytes("RGB", (6, 4), random.randbytes(72)))
        screen.display()

    assert_same_light(draw)
