# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from . import MultiLED, Timing
from ._ucs import UCS


class UCS8903(MultiLED):
    """A driver chip with 16 bits a channel on the wire. Colours stay 8-bit.

    If a pin selects its 32 mA range, set `channel_current` in a subclass.
    """

    order = "RGB"
    timing = Timing(reset_us=1000, **UCS)
    channel_current = 18
    _facts = ("outputs up to 24 V", "transcription, partly assumed", "transcription; idle assumed")
    _options = {"channel_bytes": 2}
