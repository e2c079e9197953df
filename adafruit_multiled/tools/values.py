# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The values that flags take."""

from __future__ import annotations

import os
import re
from argparse import ArgumentTypeError
from pathlib import Path

from .pins import pin_name

_NUMBER = r"(\d+\.?\d*|\.\d+)"
_PIN = r"((?:board\.)?\w+)"


def _parts(pattern: str, text: str, form: str) -> tuple[str, ...]:
    found = re.fullmatch(pattern, text.replace(" ", ""), re.ASCII)
    if not found:
        raise ArgumentTypeError(f"needs {form}, not {text!r}")
    return found.groups()


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"needs a whole number from 1 up, not {text!r}")
    return int(text)


def indices(text: str) -> frozenset[int]:
    parts = [part.strip() for part in text.split(",")]
    if not all(part.isdecimal() for part in parts):
        raise ArgumentTypeError(f"needs pixel numbers from 0 up, such as 5,9, not {text!r}")
    return frozenset(map(int, parts))


def drive(text: str) -> Path:
    # On Windows "E:" alone is the current folder on E, and a quoted "E:\" arrives as E:".
    text = text.rstrip('"')
    return Path(text + os.sep if len(text) == 2 and text[1] == ":" else text)


def fraction(text: str) -> float:
    (number,) = _parts(r"(0?\.\d+|0\.?|1\.?0*)", text, "a number from 0 to 1, such as 0.5")
    return float(number)


def delay(text: str) -> float:
    (number,) = _parts(
        r"(-?\d{1,4}(?:\.\d+)?)(?:ms)?", text, "milliseconds under 10,000, such as 120"
    )
    return float(number)


def press(text: str) -> tuple[str, float]:
    pin, seconds = _parts(
        f"{_PIN}@{_NUMBER}s?", text, "a pin and a time in seconds, such as D10@1.5"
    )
    return pin.removeprefix("board.").upper(), float(seconds)


def setting(text: str) -> tuple[str, float, float]:
    form = "a pin, a level and a time in seconds, such as A0=0.7@2"
    pin, sign, level, seconds = _parts(f"{_PIN}=(-?){_NUMBER}(?:@{_NUMBER}s?)?", text, form)
    return pin.removeprefix("board.").upper(), float(seconds or 0), float(sign + level)


def channels(text: str) -> int | str:
    (found,) = _parts("([345]|own)", text.lower(), "3, 4, 5 or own")
    return found if found == "own" else int(found)


def is_strip(text: str) -> bool:
    return bool(re.fullmatch(_PIN + r":\d+", text))


def strip(text: str) -> tuple[str, int]:
    pin, pixels = _parts(_PIN + r":(\d+)", text, "a pin and its pixels, such as D12:750")
    return pin_name(pin), count(pixels)
