# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The current estimate and the limit."""

import random

import pytest
from support.datasheets import PARTS, draw
from support.strips import chip, random_colors, virtual

from adafruit_multiled import WS2812B, BackupRGBWPixels, Correction, GRBPixels


def test_full_white_and_its_limit():
    pixels, frames = virtual(BackupRGBWPixels, 300)
    assert pixels.estimated_current == pytest.approx(78)
    pixels.fill((255, 255, 255, 255))
    assert pixels.estimated_current == pytest.approx(9678)
    assert len(frames) == 1, "an estimate sends nothing"
    pixels.max_current = 5000
    assert 4900 <= draw("BackupRGBWPixels", 300, frames[1]) <= 5000
    assert (pixels.max_current, pixels[0]) == (5000, (255, 255, 255, 255))
    pixels.max_current = None
    assert frames[2] == frames[0]


def test_the_estimate_is_of_the_frame_not_yet_sent():
    pixels, _ = virtual(GRBPixels, 10, brightness=0.5, auto_write=False)
    pixels[0] = (102, 0, 0)
    assert pixels.estimated_current == pytest.approx(10 * 0.5 + 13 * 51 / 255)


def test_a_frame_under_the_limit_is_untouched():
    pixels, frames = virtual(WS2812B, 2, max_current=62)
    pixels[0] = (255, 255, 255)
    assert frames[-1] == b"\xff\xff\xff\0\0\0"


def test_all_channels_dim_by_one_factor():
    pixels, frames = virtual(chip("RGBPixels"), 2, max_current=2 + 5 * 300 / 255)
    pixels[:] = [(240, 120, 60), (20, 0, 160)]
    assert list(frames[-1]) == pytest.approx([120, 60, 30, 10, 0, 80], abs=1)


@pytest.mark.parametrize("name", PARTS)
def test_no_frame_passes_the_limit(name):
    rng = random.Random(name)
    for seed in range(12):
        n = rng.choice([1, 7, 400])
        correction = Correction(
            gamma=rng.choice([0.5, 2.2]), dither=True, extract_white=len(PARTS[name].order) > 3
        )
        limit = n * rng.uniform(2.1, 12)
        pixels, frames = virtual(
            chip(name), n, brightness=rng.random(), correction=correction if seed % 2 else None
        )
        pixels[:] = random_colors(seed, n, pixels.bpp)
        pixels.max_current = limit
        for _ in range(3):
            estimate = pixels.estimated_current
            pixels.show()
            assert draw(name, n, frames[-1]) == pytest.approx(estimate)
            assert estimate <= limit


@pytest.mark.parametrize(
    ("limit", "error", "words"),
    [
        (2, ValueError, "in mA.*draw 30 mA"),
        (-1, ValueError, "draw 30 mA"),
        (float("nan"), ValueError, "nan"),
        ("500", TypeError, "must be a number"),
        (True, TypeError, "must be a number"),
    ],
)
def test_a_bad_limit_keeps_the_old_one(limit, error, words):
    pixels, frames = virtual(WS2812B, 30, max_current=500)
    with pytest.raises(error, match=words):
        pixels.max_current = limit
    assert (pixels.max_current, len(frames)) == (500, 0)
