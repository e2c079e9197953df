# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Whether this board has PIO."""

from .. import _ON_HOST

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


def pio_module() -> "Any":
    """``rp2pio``, or on a Pi 5 ``adafruit_rp1pio``."""
    for name in ("rp2pio", "adafruit_rp1pio"):
        try:
            return __import__(name)
        except ImportError:
            pass
    hint = " A Pi 5 needs: pip install --pre Adafruit-Blinka-Raspberry-Pi5-rp1pio"
    raise RuntimeError("PIO: not available here." + (hint if _ON_HOST else ""))
