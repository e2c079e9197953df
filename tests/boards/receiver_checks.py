# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The receiver on a board's interpreter: ``micropython receiver_checks.py NAME``."""

import gc
import random
import sys

import board
import neopixel_write
from packets import SAMPLES, Pool, art, artdmx, ddp, mangled, sacn

import adafruit_multiled as leds


def check_each_protocol_reaches_a_view():
    pixels = leds.Section(leds.RGBPixels(board.D12, 2), 0, 2, reverse=True)
    for protocol, packets in (
        ("ddp", [ddp(b"\1\2\3\xff\4\5\6\xff", kind=0x1B)]),
        ("sacn", [sacn(b"\1\2\3"), sacn(b"\4\5\6", 2)]),
        ("artnet", [art(0x2000), artdmx(b"\1\2\3\0"), artdmx(b"\4\5\6", 1)]),
    ):
        pool, options = Pool(), {} if protocol == "ddp" else {"universe_size": 3}
        neopixel_write.frames.clear()
        with leds.Receiver(pixels, pool, protocol=protocol, **options) as node:
            pool.arrive(*packets)
            assert node.poll() and not node.poll() and not node.ignored
        assert neopixel_write.frames == [b"\4\5\6\1\2\3"] and pool.address is None
    assert len(pool.answers[0][0]) == 239


def check_no_packet_raises_or_grows_the_heap():
    random.seed(1)
    neopixel_write.recording = False
    pixels = leds.RGBPixels(board.D12, 8)
    for protocol, samples in SAMPLES.items():
        pool, options = Pool(), {} if protocol == "ddp" else {"universe_size": 12}
        node, used = leds.Receiver(pixels, pool, protocol=protocol, **options), []
        for _ in range(3):
            for count in range(1000):
                pool.arrive(mangled(random, samples[count % len(samples)]))
                node.poll()
            pool.answers = []
            gc.collect()
            used.append(gc.mem_alloc())
        assert used[2] - used[0] < 2000 and node.frames and node.ignored, (protocol, used)


def check_each_strip_gets_its_own_channels():
    both = leds.Join(leds.RGBPixels(board.D12, 1), leds.RGBWPixels(board.D13, 1))
    pool = Pool()
    for channels, data in (("own", b"abcABCW"), (5, b"abc\1\2ABC\x50\7")):
        neopixel_write.frames.clear()
        pool.arrive(ddp(data))
        assert leds.Receiver(both, pool, channels_per_pixel=channels).poll()
        assert neopixel_write.frames == [b"abc", b"ABCW"]


def check_the_wifi_example():
    class Radio:
        """CircuitPython 9's, which has no PowerManagement."""

        ipv4_address = "127.0.0.1"

        def SocketPool(self, radio):
            pool = Pool()
            pool.arrive(ddp(b"\1\2\3"))
            return pool

    def stop(gpio, frame):
        raise StopIteration(bytes(frame))

    wifi = sys.modules["wifi"] = sys.modules["socketpool"] = Radio()
    wifi.radio = wifi
    neopixel_write.neopixel_write = stop
    try:
        exec(open(__file__.rsplit("/", 3)[0] + "/examples/multiled_wifi_node.py").read(), {})
    except StopIteration as stopped:
        assert stopped.args[0] == b"\2\1\3" + bytes(447)


globals()[sys.argv[1]]()
print(sys.argv[1], "passed")
