# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What the chips with warm and cold white add."""

from __future__ import annotations

from ..host import ON_CPYTHON
from . import MultiLED

TYPE_CHECKING = False
if TYPE_CHECKING or ON_CPYTHON:  # editors learn the methods from this one
    from ..color.five_channels_cpython import FiveChannels
else:
    from ..color.five_channels_board import FiveChannels


class TwoWhites(FiveChannels):
    """Goes before MultiLED among a chip's bases."""

    white_kelvin = (2700, 6500)
    """The temperatures of the warm and the cold LED. Set your strip's in a subclass."""

    _transmit_levels = MultiLED._transmit  # a board's super() doesn't reach a sibling base
