# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The answer to a name that the package doesn't have."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from opcode import opmap
from types import FrameType
from typing import Any

from .parsing.labels import class_for, why_not


def _asked_by_import() -> bool:
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__name__", "").startswith("adafruit_multiled"):
        frame = frame.f_back
    return bool(frame and frame.f_code.co_code[frame.f_lasti] == opmap["IMPORT_FROM"])


def answer(name: str, others: Iterable[str], chips: Callable[[], dict[str, Any]]) -> object:
    if name == "__all__":
        return list(others) + list(chips())
    message = f"module 'adafruit_multiled' has no attribute {name!r}"
    if name.startswith("_"):
        raise AttributeError(message)
    widths = {chip_name: len(chip.order) for chip_name, chip in chips().items()}
    exact = {other.lower(): other for other in others}.get(name.lower()) or class_for(name, widths)
    if name.lower() == "neopixel":
        exact = "neopixel"
    advice = f"Write: from adafruit_multiled import {exact}" if exact else why_not(name, widths)
    # `from ... import` would replace an AttributeError's message, and hasattr() needs one.
    if _asked_by_import():
        raise ImportError(f"cannot import name {name!r} from 'adafruit_multiled'. {advice}")
    raise AttributeError(f"{message}. {advice}")
