# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Keeping a script away from real hardware, and one line on what it can't have."""

from __future__ import annotations

import sys
from typing import Any

# Built into CircuitPython, or a Pi's way to its pins. Blinka has real ones of some.
_NOT_SIMULATED = frozenset(
    """
    _bleio _pixelmap adafruit_blinka adafruit_raspberry_pi5_neopixel_write adafruit_rp1pio alarm
    analogbufio audiobusio audiocore audioio audiomixer audiomp3 audiopwmio bitbangio bitmaptools
    bitops busdisplay canio countio displayio espnow fontio fourwire framebufferio frequencyio
    gifio gpiod gpiozero i2cdisplaybus i2ctarget is31fl3741 lgpio machine mdns onewireio pigpio
    pulseio rgbmatrix rp2pio RPi rpi5_ws2812 rtc sdcardio smbus smbus2 socketpool spidev storage
    synthio terminalio ulab usb_cdc usb_hid usb_midi vectorio watchdog wifi
    """.split()
)
_PIP_NAMES = {
    "PIL": "Pillow",
    "cv2": "opencv-python",
    "serial": "pyserial",
    "simpleio": "adafruit-circuitpython-simpleio",
    "yaml": "PyYAML",
} | {name: name for name in ("flask", "numpy", "pygame", "requests", "scipy")}


class NotSimulated(Exception):
    """The script uses something that the preview doesn't have."""


class _NoHardware:
    @staticmethod
    def find_spec(name: str, path: Any = None, target: Any = None) -> None:
        if name in _NOT_SIMULATED:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)


def install() -> None:
    sys.meta_path.insert(0, _NoHardware())


def explained(error: BaseException) -> str:
    """The line for such an error, or nothing for any other."""
    if isinstance(error, NotSimulated):
        return f"multiled preview: the script can't run here: {error}.\n"
    if not (isinstance(error, ModuleNotFoundError) and error.name):
        return ""
    name = error.name.split(".")[0]
    package = _PIP_NAMES.get(name)
    if name.startswith("adafruit_") and name not in sys.modules:
        package = "adafruit-circuitpython-" + name.removeprefix("adafruit_").replace("_", "-")
    if name in _NOT_SIMULATED:
        advice = "which is not simulated"
    elif package:
        advice = f"which pip has. Run: pip install {package}"
    else:
        advice = "which is not installed. Put its .py beside the script or in lib, or try pip"
    return f"multiled preview: the script needs {error.name}, {advice}\n"
