# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a frame draws, from the chip's figures, and the limit on it."""

from . import _ON_HOST
from .settings import number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.hints import *


def pixels_of(strip: "MultiLED", frame: "bytes | bytearray") -> memoryview:
    """A frame without the chip's header and trailer."""
    framing = strip._framing
    if not framing:
        return memoryview(frame)
    return memoryview(frame)[len(framing.header) : len(frame) - len(framing.trailer)]


class Meter:
    """Adds up a frame's levels, and turns their total into mA."""

    def __init__(self, strip: "MultiLED") -> None:
        self.idle = len(strip) * strip.idle_current
        self.channel_current = strip.channel_current
        self.wide = strip._channel_bytes > 1
        self.full = 0xFFFF if self.wide else 0xFF
        # Colours wired in series share one current, which the brightest of them sets.
        self.in_series = getattr(strip, "_in_series", False)
        self.most = len(strip) * (1 if self.in_series else strip.bpp) * self.full

    def total(self, pixels: "bytearray | memoryview") -> int:
        if not (self.wide or self.in_series):
            return sum(pixels)
        total = 0
        if self.wide:
            for at in range(0, len(pixels), 2):
                total += pixels[at] << 8 | pixels[at + 1]
        else:
            for at in range(0, len(pixels), 3):
                total += max(pixels[at], pixels[at + 1], pixels[at + 2])
        return total

    def milliamps(self, total: int) -> float:
        return self.idle + total / self.full * self.channel_current

    def measure(self, strip: "MultiLED", frame: "bytes | bytearray") -> float:
        """The mA that a frame, as it is on the wire, draws."""
        return self.milliamps(self.total(pixels_of(strip, frame)))


class Limiter(Meter):
    """Dims a frame that would draw too much, all channels by one factor."""

    def __init__(self, strip: "MultiLED", limit: float) -> None:
        super().__init__(strip)
        self.limit = limit
        allowed = number("max_current", limit, "500 (mA)")
        if not allowed >= self.idle:  # written so that NaN fails too
            raise ValueError(
                f"max_current is in mA, and these {len(strip)} pixels draw {self.idle:g} mA even"
                f" when dark, so {limit!r} can't be kept. For 2 amps, write 2000."
            )
        self.budget = self._largest_total(allowed)
        self.frame = bytearray(len(strip) * strip.bpp * strip._channel_bytes)

    def _largest_total(self, allowed: float) -> int:
        # A search, where a division could round to a total that `milliamps` puts over the limit.
        low, high = 0, self.most
        while low < high:
            middle = high - (high - low) // 2
            if self.milliamps(middle) <= allowed:
                low = middle
            else:
                high = middle - 1
        return low

    def apply(self, pixels: bytearray) -> bytearray:
        total = self.total(pixels)
        budget = self.budget
        if total <= budget:
            return pixels
        # Stay under 2**30. Every rounding here is towards less light.
        while total > 0xFFFF:
            total = (total + 1) >> 1
            budget >>= 1
        factor = (budget << 14) // total
        frame = self.frame
        if self.wide:
            for at in range(0, len(pixels), 2):
                level = (pixels[at] << 8 | pixels[at + 1]) * factor >> 14
                frame[at] = level >> 8
                frame[at + 1] = level & 0xFF
        elif _ON_HOST:
            return pixels.translate(bytes([level * factor >> 14 for level in range(256)]))
        else:
            for at in range(len(pixels)):
                frame[at] = pixels[at] * factor >> 14
        return frame


def estimate(strip: "MultiLED", show: "Callable[[], None]") -> float:
    """Catch the frame that `show` makes, without sending it or moving the dither on."""
    frames: "list[bytearray]" = []
    send, tone = strip._send, strip._tone
    try:
        strip._send = frames.append
        if tone:
            tone.advancing = False
        show()
    finally:
        strip._send = send
        if tone:
            tone.advancing = True
    return Meter(strip).measure(strip, frames[0])
