# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which computer Blinka runs on."""

from __future__ import annotations

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

PI_3 = "Raspberry Pi 0-3"
PI_4 = "Raspberry Pi 4"
PI_5 = "Raspberry Pi 5"
U2IF = "RP2040 with u2if"
AGNOSTIC = "Blinka's mock board"

_PI_4_MODELS = ("_4B", "_400", "_CM4", "_CM4S")


def blinka_board() -> str | None:
    """One of the names above, or None. Blinka is asked only if the program has loaded it."""
    agnostic = sys.modules.get("adafruit_blinka.agnostic")
    if agnostic is None:
        return None
    board = agnostic.detector.board
    model = str(board.id)
    if board.any_raspberry_pi_5_board:
        return PI_5
    if board.any_raspberry_pi:
        return PI_4 if model.endswith(_PI_4_MODELS) else PI_3
    if model.endswith("U2IF"):
        return U2IF
    return AGNOSTIC if model == "OS_AGNOSTIC_BOARD" else None


@contextmanager
def ctrl_c_deferred() -> Iterator[None]:
    """Hold Ctrl-C back until a Pi's driver call has finished."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
