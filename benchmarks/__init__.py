# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Time and memory beside the peers. Run `make bench`; docs/performance.rst gives the method."""

import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
STUBS = ROOT / "tests" / "stubs"


def use_null_sinks() -> None:
    """Put the tests' stubs in place of the hardware, and have them drop every frame."""
    sys.path.insert(0, str(STUBS))
    import busio
    import neopixel_write

    busio.SPI.recording = neopixel_write.recording = False
