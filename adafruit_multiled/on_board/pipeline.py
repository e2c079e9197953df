# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading a board's PixelBuf, which hands out its bytes only when it shows them."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Strip


def dimmed(pixels: "Strip") -> bytearray:
    if pixels.bpp == 5:
        return pixels._dimmed()  # type: ignore[attr-defined,no-any-return]
    caught: "list[bytearray]" = []
    try:
        pixels._transmit = caught.append  # type: ignore[attr-defined]
        pixels._show_plainly()  # type: ignore[attr-defined]
    finally:
        del pixels._transmit  # type: ignore[attr-defined]
    return caught[0]
