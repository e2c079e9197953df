# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``load`` on a board, through PixelBuf's public interface."""

from ..checks import channels_in

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def channels_of(data: bytes, n: int, bpp: int) -> int:
    if not isinstance(data, (bytes, bytearray, memoryview)):
        raise TypeError("load() takes bytes or a bytearray. For colours, use pixels[:] = colours.")
    return channels_in(len(data), n, bpp)


def reads_flat(pixels: "Any", channels: int) -> bool:
    """The Python PixelBuf, which has this method, misreads a flat sequence."""
    return channels == pixels.bpp and not hasattr(pixels, "parse_byteorder")


def load_run(pixels: "Any", first: int, step: int, data: "Any", channels: int) -> None:
    """Set the pixels from `first` on, up or down. Under auto_write, this sends many frames."""
    count = len(data) // channels
    if reads_flat(pixels, channels):
        end = first + count * step
        pixels[first : end if end >= 0 else None : step] = data
        return
    color = [0] * max(channels, min(pixels.bpp, 4))  # with white spelled out, grey stays grey
    for index in range(count):
        for channel in range(channels):
            color[channel] = data[index * channels + channel]
        pixels[first + index * step] = color


def load(pixels: "Any", data: bytes) -> None:
    channels = channels_of(data, len(pixels), pixels.bpp)
    auto_write = pixels.auto_write
    pixels.auto_write = False
    try:
        load_run(pixels, 0, 1, data, channels)
    finally:
        pixels.auto_write = auto_write
    if auto_write:
        pixels.show()
