# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Argument: a chip. Prints our time for show(), neopixel_spi's, and what ours allocates."""

import sys

import busio
from neopixel_spi import NeoPixel_SPI
from probe import allocated_by, microseconds, paint

import adafruit_multiled

ours = getattr(adafruit_multiled, sys.argv[1])(busio.SPI(), 100, brightness=0.5, auto_write=False)
peer = NeoPixel_SPI(busio.SPI(), 100, bpp=ours.bpp, brightness=0.5, auto_write=False)
paint(ours)
paint(peer)
rounds = [(microseconds(ours.show, 100), microseconds(peer.show, 100)) for _ in range(15)]
our_time, peer_time = [sorted(times)[7] for times in zip(*rounds)]
print(our_time, peer_time, allocated_by(ours.show))
