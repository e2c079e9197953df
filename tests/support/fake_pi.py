# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Makes this process a Raspberry Pi for Blinka: its real code runs, over faked drivers.

Call `boot` once, in a process of its own, before anything imports Blinka.
"""

import ctypes
import os
import struct
import sys
from pathlib import Path
from types import ModuleType, SimpleNamespace
from unittest.mock import MagicMock

MODELS = {
    3: ("RASPBERRY_PI_3B", "BCM2XXX", "a02082"),
    4: ("RASPBERRY_PI_4B", "BCM2XXX", "c03111"),
    5: ("RASPBERRY_PI_5", "BCM2XXX", "d04170"),
}

sent = []  # (GPIO number, bytes) from neopixel_write
transfers = []  # (requested Hz, bytes) from spidev
pin_users = {}  # GPIO number -> "gpio", or "leds" while it is wired to the PWM or the PIO
held_lines = set()


class WS281x:
    """rpi_ws281x's C interface."""

    WS2811_SUCCESS, WS2811_STRIP_RGB, SK6812_STRIP_RGBW = 0, 3, 4

    def __init__(self):
        self.inits = 0
        self.init_result = self.render_result = 0
        for field in ("count", "gpionum", "invert", "brightness", "strip_type"):
            setattr(self, f"ws2811_channel_t_{field}_set", lambda c, v, f=field: setattr(c, f, v))
            setattr(self, f"ws2811_channel_t_{field}_get", lambda c, f=field: getattr(c, f))

    def new_ws2811_t(self):
        return SimpleNamespace(ready=False, channels=[SimpleNamespace(leds={}) for _ in range(2)])

    def ws2811_channel_get(self, strip, number):
        return strip.channels[number]

    def ws2811_init(self, strip):
        self.inits += 1
        strip.ready = not self.init_result
        pin_users.update({channel.gpionum: "leds" for channel in strip.channels if channel.count})
        return self.init_result

    def ws2811_led_set(self, channel, index, value):
        channel.leds[index] = value

    def ws2811_render(self, strip):
        self.ws2811_fini(strip)
        channel = next(channel for channel in strip.channels if channel.count)
        frame = b""
        for value in channel.leds.values():
            white, *colors = value.to_bytes(4, "big")
            frame += bytes(colors + [white])[: channel.strip_type]
        # Every pin that is still wired to the PWM carries the frame.
        sent.extend((pin, frame) for pin, user in pin_users.items() if user == "leds")
        return self.render_result

    def ws2811_fini(self, strip):
        if not strip.ready:
            os._exit(139)  # where the real one crashes

    def ws2811_get_return_t_str(self, code):
        return "some failure"

    def _ignore(self, *arguments):
        pass

    ws2811_t_freq_set = ws2811_t_dmanum_set = delete_ws2811_t = _ignore


driver = WS281x()


def _pi5_write(gpio, buffer, state=SimpleNamespace(pin=None)):  # noqa: B008
    pin = gpio._pin.id
    if pin != state.pin:
        state.pin, pin_users[pin] = pin, "leds"
    if pin_users[pin] == "leds":
        sent.append((pin, bytes(buffer) + bytes(-len(buffer) % 4)))


class _Chip:
    def __init__(self, path):
        self.close = lambda: None

    def get_info(self):
        return SimpleNamespace(label="pinctrl-bcm2711", num_lines=58)

    def request_lines(self, config, consumer):
        (pin,) = config
        held_lines.add(pin)
        return SimpleNamespace(
            reconfigure_lines=lambda settings: pin_users.update({pin: "gpio"}),
            set_value=lambda pin, value: None,
            release=lambda: held_lines.discard(pin),
        )


def _ioctl(handle, request, argument, mutate=False):
    from Adafruit_PureIO.spi import SPI

    if request == SPI._IOC_MESSAGE:
        address, _, length = struct.unpack_from("QQI", argument)
        transfers.append((_ioctl.hertz, ctypes.string_at(address, length)))
    elif request == SPI._IOC_WR_MAX_SPEED_HZ[1]:
        (_ioctl.hertz,) = struct.unpack("I", argument)


def boot(model, root=True, backend=True):
    board, chip, revision = MODELS[model]
    os.environ.update(
        BLINKA_FORCEBOARD=board, BLINKA_FORCECHIP=chip, BLINKA_SKIP_DEPENDENCY_CHECK="1"
    )
    os.geteuid = lambda: 0 if root else 1000
    os.access = lambda path, mode: root
    import adafruit_platformdetect

    adafruit_platformdetect.Detector.get_cpuinfo_field = lambda self, field: (
        revision if field == "Revision" else None
    )
    sys.modules["gpiod"] = gpiod = ModuleType("gpiod")
    vars(gpiod).update(
        __version__="2.3", Chip=_Chip, LineSettings=SimpleNamespace, line=MagicMock()
    )
    for name, module in (
        ("_rpi_ws281x", driver),
        ("adafruit_raspberry_pi5_neopixel_write", SimpleNamespace(neopixel_write=_pi5_write)),
    ):
        sys.modules[name] = module if backend else None

    from adafruit_blinka.microcontroller.generic_linux import raspberry_pi_pin
    from Adafruit_PureIO import spi

    raspberry_pi_pin._chip_paths = lambda: [Path("/dev/gpiochip0")]
    spi.ioctl = _ioctl
    spi.os = SimpleNamespace(
        path=SimpleNamespace(exists=lambda path: True),
        open=lambda path, flags: -1,
        close=lambda handle: None,
        O_RDWR=os.O_RDWR,
        environ=os.environ,
    )
