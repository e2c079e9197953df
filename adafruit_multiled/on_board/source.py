# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A board's PixelBuf as the light's steps read it, through its public interface."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Source:
    """`show` is PixelBuf's own, which ends in a call of `caught`."""

    def __init__(self, pixels: "Any", show: "Any") -> None:
        self._pixels = pixels
        self._show = show
        self._looking = False
        self._store = getattr(pixels, "_five_channels", None)

    def auto_write(self) -> bool:
        return bool(self._pixels.auto_write)

    def in_turn(self, action: "Any", patient: bool = True) -> None:
        action()

    def caught(self, dimmed: bytearray) -> bool:
        """Whether this frame was only asked for by `look`."""
        self._dimmed = dimmed
        return self._looking

    def look(self) -> bytearray:
        """PixelBuf hands out its bytes only when it shows them."""
        try:
            self._looking = True
            self._show()
        finally:
            self._looking = False
        return self._dimmed

    def rendered(self, tone: "Any", dimmed: bytearray, commit: bool) -> "Any":
        pixels = self._pixels
        brightness, auto_write = pixels.brightness, pixels.auto_write
        # On the way from 1/256 to 0, PixelBuf sends no further frame.
        level = 0 if auto_write and brightness < 0.00390625 else brightness
        if self._store:
            return tone.render(self._store, level, commit)
        if hasattr(pixels, "_pre_brightness_buffer"):  # the Python PixelBuf would take two loops
            return tone.render(pixels._pre_brightness_buffer or dimmed, level, commit)
        try:
            # `dimmed` is the firmware's own buffer, which now holds the plain colours.
            pixels.auto_write = False
            pixels.brightness = 1
            return tone.render(dimmed, level, commit)
        finally:
            pixels.brightness = brightness
            pixels.auto_write = auto_write
