# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What each program leaves free on an emulated SAMD21 or nRF52840."""

from cortex import run_code
from support import first_programs, small_programs

PROGRAMS = {
    "nothing": "",
    "a plain strip": first_programs.plain("WS2812B"),
    "a chip with a backup line": first_programs.plain("BackupRGBWPixels"),
    "the README's example": first_programs.README,
    "a slow chip on board.MOSI": first_programs.plain("DualInputRGBPixels", "MOSI").replace(
        "30)", "30, strict=True)"
    ),
    **{name: program for name, (program, *_) in small_programs.FEATURES.items()},
    "Comet": small_programs.COMET,
    **small_programs.LARGER,
    "Adafruit's neopixel": "import board, neopixel\npixels = neopixel.NeoPixel(board.D12, 30)\n",
}


def free(name: str) -> list[str]:
    libraries = ["adafruit_led_animation", "neopixel"]
    program = "import sys\nsys.path[:] = ['', '/lib']\n" + PROGRAMS[name] + small_programs.TELL_FREE
    last = [run_code(program, how, libraries).lines[-1] for how in ("", "by hand")]
    return [name] + [f"{int(line):,}" if line.isdecimal() else line.split(":")[0] for line in last]
