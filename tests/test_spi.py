# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""SPIOutput's dealings with its bus. Its waveform is in test_proof."""

import time

import board
import busio
import digitalio
import pytest
from support.ports import become

from adafruit_multiled import WS2812B, SPIOutput


def test_the_lock_is_released_when_a_write_fails():
    bus = busio.SPI()
    pixels = WS2812B(bus, 1)
    assert not bus.locked and bus.writes == []
    bus.write = None
    with pytest.raises(TypeError):
        pixels.show()
    assert not bus.locked


def test_a_bus_that_stays_locked_is_an_error(monkeypatch):
    monkeypatch.setattr(time, "sleep", lambda seconds: None)
    bus = busio.SPI()
    pixels = WS2812B(bus, 1)
    bus.try_lock()
    for action in (pixels.show, lambda: WS2812B(bus, 1)):
        with pytest.raises(RuntimeError, match="locked"):
            action()
    assert bus.locked, "the lock is its owner's to release"


def test_the_clock_is_set_again_for_every_frame():
    bus = busio.SPI()
    pixels = WS2812B(bus, 1)
    pixels.show()
    clock, bus.frequency = bus.frequency, 100_000
    pixels.show()
    assert bus.frequency == clock


def test_a_slow_bus_is_an_error():
    with pytest.raises(RuntimeError, match="none of this bus's clocks"):
        WS2812B(busio.SPI(grant=lambda request: min(request, 500_000)), 1)


def test_a_bus_that_hides_its_clock_is_at_best_tolerated():
    class Secretive(busio.SPI):
        def configure(self, **settings):
            pass

    assert WS2812B(Secretive(), 1).output.verdict == "tolerated"
    with pytest.raises(RuntimeError, match="assumed"):
        WS2812B(Secretive(), 1, strict=True)


@pytest.mark.parametrize(("port", "phase"), [("RP2040", 1), ("SAMD51", 0)])
def test_an_rp2_is_put_in_the_phase_without_pauses(port, phase, monkeypatch):
    become(monkeypatch, port)
    bus = busio.SPI()
    WS2812B(bus, 1).show()
    assert bus.phase == phase


def test_the_users_bus_stays_open():
    WS2812B(board.SPI(), 1).deinit()
    assert board.MOSI.id in digitalio.held


def test_a_pin_is_no_bus():
    with pytest.raises(TypeError, match=r"board.SPI\(\)"):
        SPIOutput(board.MOSI)
