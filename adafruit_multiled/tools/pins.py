# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Pins as they are named on the command line."""

from __future__ import annotations

from ..outputs.pi.computer import detector
from .mistakes import Mistake


def pin_name(typed: str) -> str:
    name = typed.strip().removeprefix("board.").upper()
    number = name.removeprefix("GPIO")
    return f"D{int(number)}" if number.isdecimal() else name


def pin_named(name: str, instead: str) -> object:
    """`instead` says what to do on a computer without pins."""
    try:
        import board
    except (ImportError, NotImplementedError, RuntimeError) as error:
        raise Mistake(
            f"This computer has no pins that Blinka can use ({error}). {instead}"
        ) from None
    pin = getattr(board, name, None) if name.isidentifier() and name[0] != "_" else None
    if pin is None or callable(pin):
        is_pc = detector() is not None and detector().board.generic_linux
        raise Mistake(f"There is no pin {name!r}. {instead if is_pc else 'Give one such as D12.'}")
    return pin
