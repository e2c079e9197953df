# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""DMAOutput, over the real binding of rpi_ws281x."""

import time

import pytest
from support import fake_pi
from support.datasheets import PARTS, wire_bytes
from support.fake_pi import driver, frames, pi, sent
from support.strips import random_colors
from support.waveform import OutOfSpec, check_all

import adafruit_multiled as leds


def waveform(frame, reset_us):
    rest, active = int(frame.inverted), int(not frame.inverted)
    bits = [byte >> at & 1 for byte in frame.data for at in range(7, -1, -1)]
    slots = [level for bit in bits for level in (active, active if bit else rest, rest)]
    idle = [(rest, reset_us * 1000)]
    return idle + [(level, frame.slot_ns) for level in slots] + idle


def check_every_chip_is_in_spec_exactly_when_it_says_so(older):
    board, in_spec = pi(older), set()
    for name, part in PARTS.items():
        colors = random_colors(name, 4)
        with getattr(leds, name)(leds.DMAOutput(board.D18), 4) as pixels:
            pixels[:] = colors
            wanted, verdict = wire_bytes(name, colors), pixels.output.verdict
            assert frames[-1].data == wanted + bytes(-len(wanted) % 4)
            try:
                check_all(waveform(frames[-1], 2000), part.sheets)
                assert verdict == ("tolerated" if part.sheets[0].idle_high else "in spec"), name
                in_spec.add(name)
            except OutOfSpec:
                assert verdict != "in spec", name
    assert {"RGBPixels", "BackupRGBWPixels", "WS2815", "TM1829"} <= in_spec
    assert not {"WS2812B", "SK6812", "GRBPixels", "RGBWPixels"} & in_spec


def check_a_channel_that_linux_uses_is_left_alone():
    board = pi(4)
    fake_pi.linux_holds("fe007000.dma", "11111110", mask=0x07F5)  # up to 9, but not 10
    with pytest.raises(RuntimeError, match="DMA channel, 9"):
        leds.WS2812B(leds.DMAOutput(board.D21), 1)
    leds.WS2812B(leds.DMAOutput(board.D18), 1).fill(1)
    assert len(frames) == 1


def check_an_unknown_pi_is_sent_to_spi():
    board = pi(4)
    driver.init_result = -3
    with pytest.raises(RuntimeError, match=r"pass board.SPI\(\)"):
        leds.WS2812B(leds.DMAOutput(board.D18), 1)
    with pytest.raises(RuntimeError, match=r"pass board.SPI\(\)"):
        leds.WS2812B(board.D12, 1).fill(1)


def check_it_is_a_fallback(older):
    board = pi(older)
    assert str(leds.TM1829(board.D12, 1).output).startswith("DMA: tolerated")
    assert str(leds.BackupRGBWPixels(board.D21, 1, strict=True).output).startswith("DMA: in spec")
    assert str(leds.TM1814(board.MOSI, 1, background=True).output).startswith("SPI")


def check_three_strips_send_at_once():
    board = pi(4)
    pins = board.D12, board.D13, board.D21
    strips = [leds.WS2812B(pin, 3000, auto_write=False, background=True) for pin in pins]
    for level in range(1, 7):
        for strip in strips:
            strip.fill(level)
            strip.show()
    for strip in strips:
        strip.wait()
    for pin in (12, 13, 21):
        on_pin = [frame for frame in frames if frame.pin == pin]
        assert list(dict.fromkeys(f.data[2] for f in on_pin if any(f.data))) == [1, 2, 3, 4, 5, 6]
        assert all(len(set(frame.data[2::3])) == 1 for frame in on_pin)
        assert len(on_pin) <= 9  # one after the other, the PWM would send twelve
    pwm, pcm = ([frame for frame in frames if frame.pin == pin] for pin in (12, 21))
    assert any(one.start < other.start < one.end for one in pwm for other in pcm)


def check_a_frame_that_had_to_wait_goes_out_by_itself():
    board = pi(4)
    first, second = (leds.WS2812B(pin, 1000, background=True) for pin in (board.D12, board.D13))
    first.fill(1)
    second.fill(2)
    deadline = time.monotonic() + 20
    while (13, b"\0\0\2" * 1000) not in sent() and time.monotonic() < deadline:
        time.sleep(0.01)
    assert (13, b"\0\0\2" * 1000) in sent()


def check_a_shared_clock():
    board = pi(4)
    first = leds.WS2815(leds.DMAOutput(board.D12), 4, strict=True)
    with pytest.raises(RuntimeError, match="can't share a clock.*D21"):
        leds.TM1803(leds.DMAOutput(board.D13), 4)
    with pytest.raises(RuntimeError, match="same channel"):
        leds.WS2815(leds.DMAOutput(board.D18), 4)
    second = leds.BackupRGBWPixels(leds.DMAOutput(board.D19), 3, strict=True)
    first.fill(0x123456)
    second.fill(0x123456)
    for name, frame in zip(("WS2815", "BackupRGBWPixels"), frames[-2:]):
        check_all(waveform(frame, 300), PARTS[name].sheets)
    assert f"A 0 is {frames[-1].slot_ns:.0f}/" in str(first.output)
    first.deinit()
    second.fill(1)
    assert frames[-1].pin == 19 and frames[-2].start < frames[-1].start


def check_mistakes_are_errors_at_construction():
    board = pi(4)
    for pin in (board.D5, board.MOSI):
        with pytest.raises(ValueError, match="board.D12.*board.SPI"):
            leds.WS2812B(leds.DMAOutput(pin), 1)
    with pytest.raises(RuntimeError, match="PWM pin"):
        leds.TM1814(leds.DMAOutput(board.D21), 1)
    with pytest.raises(RuntimeError, match="too long"):
        leds.WS2812B(board.D12, 3700)
    assert str(leds.WS2812B(board.D12, 3000).output).startswith("DMA")  # too long for Blinka's


def check_without_root():
    board = pi(4, root=False)
    with pytest.raises(RuntimeError, match="sudo"):
        leds.WS2812B(leds.DMAOutput(board.D12), 1)
    assert driver.inits == 0 and not fake_pi.held_lines


def check_the_real_init_refuses_a_pc():
    board = pi(4)
    driver.ws.ws2811_init = driver.real_init
    with pytest.raises(RuntimeError, match="Hardware revision is not supported"):
        leds.WS2812B(leds.DMAOutput(board.D12), 1)
    assert not fake_pi.held_lines


def check_it_never_shares_the_dma_with_blinka():
    board = pi(4)
    with leds.RGBWPixels(board.D12, 1) as native:
        native.fill(1)
        with pytest.raises(RuntimeError, match="neopixel_write has the DMA"):
            leds.RGBWPixels(leds.DMAOutput(board.D21), 1)
        with leds.RGBWPixels(board.D21, 1, background=True) as wishful:
            wishful.fill(1)
            assert "was not met" in str(wishful.output)
    with leds.RGBWPixels(board.D12, 1, background=True), leds.RGBWPixels(board.D21, 1) as second:
        assert str(second.output).startswith("DMA")
        with pytest.raises(RuntimeError, match="DMA has the DMA"):
            leds.RGBWPixels(leds.NativeOutput(board.D13), 1)
    import neopixel

    theirs = neopixel.NeoPixel(board.D18, 1)
    theirs.show()
    with pytest.raises(RuntimeError, match="neopixel library has the DMA"):
        leds.RGBWPixels(leds.DMAOutput(board.D21), 1)
    import neopixel_write

    neopixel_write._neopixel.neopixel_cleanup()


def check_a_late_error_is_raised_by_the_next_call():
    board = pi(4)
    first, second = (leds.WS2812B(pin, 3000, background=True) for pin in (board.D12, board.D13))
    first.wait()
    time.sleep(0.01)
    first.fill(1)
    driver.render_result = -10
    with pytest.raises(RuntimeError, match="DMA error"):
        second.fill(1)
        time.sleep(0.3)
        second.wait()
    with pytest.raises(RuntimeError, match="earlier write failed"):
        first.show()
    first.deinit()
    second.deinit()
    assert not (driver.running or fake_pi.held_lines)


def check_the_exit_waits_for_every_frame():
    import atexit

    atexit.register(lambda: sent()[-1] == (13, b"\0\0\3" * 2000) or fake_pi.faults.append("cut"))
    atexit.register(lambda: second.fill(3))  # runs after the library's own hook
    board = pi(4)
    first, second = (leds.WS2812B(pin, 2000, background=True) for pin in (board.D12, board.D13))
    first.fill(1)
    second.fill(2)
