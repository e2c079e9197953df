# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``MultiLED.load`` on a board."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.hints import *


def load(strip: "MultiLED", data: bytes) -> None:
    if not isinstance(data, (bytes, bytearray, memoryview)):
        raise TypeError("load() takes bytes or a bytearray. For colours, use pixels[:] = colours.")
    n = len(strip)
    bpp = strip.bpp
    if len(data) not in (n * bpp, n * 3):
        from .advice import bad_frame_size

        raise bad_frame_size(n, bpp, len(data))
    channels = len(data) // n
    # Only the firmware's PixelBuf, which lacks this method, reads a flat sequence.
    if channels == bpp and not hasattr(strip, "parse_byteorder"):
        strip[:] = data
        return
    auto_write = strip.auto_write
    strip.auto_write = False
    try:
        color = [0] * bpp  # with white spelled out, grey stays where it is
        for index in range(n):
            for channel in range(channels):
                color[channel] = data[index * channels + channel]
            strip[index] = color
    finally:
        strip.auto_write = auto_write
    if auto_write:
        strip.show()
