# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What one strip must send, for the routes that make their own pulses."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Chip, Current, Features, Pin, Sequence, Timing


# The ranks of the verdicts.
UNFIT = 0
TOLERATED = 1
IN_SPEC = 2


class Spec:
    """Read-only. `order` has a letter for each channel on the wire, and ``-`` for a spare one."""

    # The features of a plain chip. A default on the class costs a strip no memory.
    channel_bytes = 1
    spare = ""  # a "-" for each channel that follows a pixel's own, and is always zero
    header = trailer = b""
    reserves_ff = False  # a pixel must not start with 0xFF
    in_series = False  # a pixel's colours share one current, which the brightest sets
    backup_pin: Pin | None = None
    backup_after = 0  # how many bytes of the header come before the backup line's zero pixel
    gap_us = 0
    parts: Sequence[Spec] = ()  # the strips of a Chain, for a display
    sub_frames = False  # each level comes with a fraction, which the wire dithers by itself

    # For a display: the chip's class, its own order, and its channel and idle currents.
    chip: tuple[type, str, Current, float]

    def __init__(
        self, timing: Timing, n: int, order: str, background: bool, features: Features
    ) -> None:
        for name, value in features.items():
            setattr(self, name, value)
        self.features = features
        self.timing = timing
        self.n = n
        self.order = order + self.spare
        self.background = background
        self.pixel_bytes = len(self.order) * self.channel_bytes
        self.size = len(self.header) + n * self.pixel_bytes + len(self.trailer)


def spec_of(strip: Chip, background: bool) -> Spec:
    spec = Spec(strip.timing, len(strip), strip.byteorder, bool(background), strip._options)
    spec.chip = type(strip), strip.order, strip.channel_current, strip.idle_current
    return spec
