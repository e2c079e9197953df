# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A Feather's pins. The stubs in this folder run on CPython and on board interpreters."""


class Pin:
    def __init__(self, number):
        self.id = number


D9 = Pin(9)
D5, D6, D11, D12, D13 = Pin(5), Pin(6), Pin(11), Pin(12), Pin(13)
NEOPIXEL, SCK, MOSI, MISO = Pin(16), Pin(18), Pin(19), Pin(20)


def SPI():
    import busio

    return busio.SPI(SCK, MOSI, MISO)
