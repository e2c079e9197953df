# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Dimming a frame's levels, without allocating."""

from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Scaler


class Dimmer(PixelBuf):
    """The firmware's PixelBuf as a way to scale any bytes in C. It holds one frame."""

    def __getitem__(self, index: slice) -> slice:
        return index  # a board has no slice(), and [:] would make a new one for each frame

    def _transmit(self, dimmed: bytearray) -> None:
        self._dimmed = dimmed

    def keep(self, levels: bytearray) -> bytearray:
        self[self._all] = levels
        return levels

    def dim(self, kept: bytearray, factor: int) -> bytearray:
        self.brightness = (factor >> 6) / 256
        self.show()
        return self._dimmed


def scaler_for(size: int, wide: bool) -> "Scaler":
    width = 3 if size % 4 else 4
    # The Python PixelBuf, which has this method, misreads flat bytes.
    if wide or size % width or hasattr(PixelBuf, "parse_byteorder"):
        from .scalers import other_scaler

        return other_scaler(size, wide, Dimmer)
    dimmer = Dimmer(size // width, byteorder="RGBW"[:width])
    dimmer._all = dimmer[:]
    return dimmer
