# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from __future__ import annotations

from . import MultiLED, Timing
from ._titan import TM_IDLE_HIGH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class TM1814(MultiLED):
    """An RGBW driver chip whose line rests high, so it needs PIO or SPI.

    After about half a second without a frame it starts a demo of its own: keep calling ``show()``.

    :param float drive_current: mA per channel, 6.5 to 38, rounded down to a step of 0.5.
    """

    order = "WRGB"
    timing = Timing(**TM_IDLE_HIGH)
    channel_current = 6.5
    _facts = (
        "6-24 V through a resistor",
        "transcription, partly assumed",
        "transcription; idle assumed",
    )

    def __init__(
        self, pin: c.Target, n: int, *, drive_current: float = 6.5, **options: c.Unpack[c.Options]
    ) -> None:
        milliamps = drive_current
        if not (type(milliamps) in (int, float) and 6.5 <= milliamps <= 38):
            from ..checks import number

            milliamps = number("drive_current", drive_current, "6.5 (mA)")
            if not 6.5 <= milliamps <= 38:
                raise ValueError(f"drive_current must be from 6.5 to 38 mA, not {drive_current}.")
        code = int((milliamps - 6.5) * 2)
        self.channel_current = 6.5 + code / 2
        self._options = {"header": bytes([code] * 4 + [code ^ 0xFF] * 4)}
        super().__init__(pin, n, **options)
