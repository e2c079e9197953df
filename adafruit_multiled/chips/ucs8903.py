# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT

from ..strip import MultiLED
from ..timing import Timing
from ._ucs import UCS


class UCS8903(MultiLED):
    """A driver chip with 16 bits a channel on the wire. Colours stay 8-bit.

    If a pin selects its 32 mA range, set `channel_current` in a subclass.

    :Supply: outputs up to 24 V
    :Timing from: transcription, partly assumed
    :Current from: transcription; idle assumed
    """

    order = "RGB"
    timing = Timing(reset_us=1000, **UCS)
    channel_current = 18
    _channel_bytes = 2
