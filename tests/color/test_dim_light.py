# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dithering under a limit, dithering in the background where there is none, and white."""

import pytest
from support.datasheets import draw
from support.strips import virtual

from adafruit_multiled import Correction, Join, RGBPixels, RGBWPixels, Supply


@pytest.mark.parametrize("kind", [float, Supply])
@pytest.mark.parametrize("cut", [0.08, 0.7])
def test_a_limit_takes_its_share_of_every_dithered_channel(kind, cut):
    levels = (6.0, 0.9, 0.5)
    limit = 60 + 60 * sum(levels) * 5 / 255 * (1 - cut)
    pixels, frames = virtual(RGBPixels, 60, brightness=0.1, auto_write=False)
    pixels.correction, pixels.max_current = Correction(dither=True), kind(limit)
    pixels.fill((60, 9, 5))
    for _ in range(512):
        estimate = pixels.estimated_current
        pixels.show()
        assert draw("RGBPixels", 60, frames[-1]) == pytest.approx(estimate) and estimate <= limit
    for channel, level in enumerate(levels):
        for places in (slice(channel, None, 3), slice(channel + 21, channel + 22)):
            seen = [each for frame in frames for each in frame[places]]
            assert sum(seen) / len(seen) == pytest.approx(level * (1 - cut), rel=0.04, abs=0.04)


def test_elsewhere_background_dithering_is_the_ordinary_kind_and_says_so():
    (one, frames), (two, ordinary) = (
        virtual(RGBPixels, 3, brightness=0.1),
        virtual(RGBPixels, 3, brightness=0.1),
    )
    one.correction, two.correction = Correction(dither="background"), Correction(dither=True)
    for _ in range(4):
        Join(one, two).fill((5, 13, 77))
    assert frames == ordinary and 'dither="background" was not met' in str(one.output)
    one.correction = None
    assert "dither" not in str(one.output)
    with pytest.raises(TypeError, match='or "background"'):
        Correction(dither="always")


def test_white_is_extracted_on_the_strips_that_have_it():
    (rgb, plain), (rgbw, white) = virtual(RGBPixels, 1), virtual(RGBWPixels, 1)
    Join(rgb, rgbw).correction = Correction(extract_white=True, balance=(1, 0.5, 1))
    Join(rgb, rgbw).fill((30, 20, 10))
    assert (plain[-1], white[-1]) == (bytes([30, 10, 10]), bytes([20, 5, 0, 10]))


def test_white_keeps_its_tint_under_a_gamma_and_follows_the_strips_led():
    (plain, _), (curved, frames) = virtual(RGBPixels, 1), virtual(RGBPixels, 1)
    curved.correction = Correction(gamma=2.2)
    curved.fill(curved.white(2700))
    assert list(frames[-1]) == pytest.approx(plain.white(2700), abs=1)
    warm, _ = virtual(RGBWPixels, 1)
    warm.white_kelvin = 2700
    assert warm.white(2700, 9) == (0, 0, 0, 9)
