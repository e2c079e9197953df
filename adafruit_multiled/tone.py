# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The step that renders a frame from the undimmed colours. By itself it serves 16-bit chips."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.hints import *


def brightness_scale(strip: "MultiLED") -> int:
    """Brightness in 14 bits: the most that keeps a 16-bit level times it under 2**30."""
    return int(strip.brightness * 16384 + 0.5)


class Tone:
    correction: "Correction | None" = None
    advancing = True  # false for a frame that is only looked at

    def __init__(self, strip: "MultiLED") -> None:
        self.frame = bytearray(len(strip) * strip.bpp * strip._channel_bytes)
        # For each place on the wire, the index of its channel in a colour.
        self.channels = bytes(["RGBW".index(letter) for letter in strip.byteorder])

    def apply(self, strip: "MultiLED") -> bytearray:
        frame = self.frame
        scale = 257 * brightness_scale(strip)
        at = 0
        for color in strip:
            for channel in self.channels:
                level = (color[channel] * scale + 8192) >> 14
                frame[at] = level >> 8
                frame[at + 1] = level & 0xFF
                at += 2
        return frame
