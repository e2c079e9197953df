# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Coloured pixels, redrawn in place under whatever the script prints."""

from __future__ import annotations

import builtins
import os
import shutil
import sys
from typing import Any, TextIO

from .displays import Display
from .light import Color, fold, on_screen
from .stage import Block, Stage

_RESET = "\x1b[0m"
_HIDE_CURSOR, _SHOW_CURSOR = "\x1b[?25l", "\x1b[?25h"
_CLEAR_TO_LINE_END, _CLEAR_BELOW = "\x1b[K", "\x1b[J"
_ONLY_256_COLORS = os.environ.get("TERM_PROGRAM") == "Apple_Terminal"


def _cell(color: Color | None) -> str:
    if color is None:
        return _RESET + "  "
    if not any(color):
        return _RESET + "\x1b[90m. "
    red, green, blue = on_screen(color)
    if _ONLY_256_COLORS:
        return (
            f"\x1b[48;5;{16 + 36 * round(red / 51) + 6 * round(green / 51) + round(blue / 51)}m  "
        )
    return f"\x1b[48;2;{red};{green};{blue}m  "


class _Printed:
    """Takes the place of stdout or stderr."""

    def __init__(self, terminal: Terminal, stream: TextIO) -> None:
        self._terminal = terminal
        self._stream = stream

    def write(self, text: str) -> int:
        self._terminal.print(text)
        return len(text)

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)


class Terminal(Display):
    """From top to bottom: finished lines of text, the strips, and any unfinished line."""

    def __init__(self, width: int | None) -> None:
        self._width = width
        self._screen = sys.stdout
        self._blocks: list[Block] = []
        self._peak = 0.0
        self._unfinished = ""
        self._rows_up = 0  # from the cursor to the first row that is redrawn

    def open(self, drawing: Any) -> None:
        self._drawing = drawing
        if os.name == "nt":
            os.system("")  # this switches on escape codes in the Windows console
        self._saved = sys.stdout, sys.stderr, builtins.input
        sys.stdout = _Printed(self, sys.stdout)
        if sys.stderr.isatty():
            sys.stderr = _Printed(self, sys.stderr)
        vars(builtins)["input"] = self._input
        self._screen.write(_HIDE_CURSOR)

    def close(self) -> None:
        sys.stdout, sys.stderr, builtins.input = self._saved
        self._draw()  # also wipes the ^C that the terminal echoed
        self._screen.write(_RESET + _SHOW_CURSOR + ("\n" if self._unfinished else ""))
        if self._blocks:
            self._screen.write(f"Peak: {self._peak:.0f} mA, estimated\n")
        self._screen.flush()

    def show(self, stage: Stage, where: str, sent_at: float) -> None:
        self._blocks = stage.blocks()
        self._peak = max(self._peak, stage.milliamps())
        self._draw()

    def print(self, text: str) -> None:
        with self._drawing:
            finished, newline, unfinished = (self._unfinished + text).rpartition("\n")
            self._unfinished = unfinished.rpartition("\r")[2] or unfinished[-200:]
            self._draw(finished + newline)

    def _input(self, prompt: object = "") -> str:
        self.print(str(prompt))
        self._screen.write(_SHOW_CURSOR)
        self._screen.flush()
        answer = sys.stdin.readline()
        self._screen.write(_HIDE_CURSOR)
        if not answer:
            raise EOFError("EOF when reading a line")
        if sys.stdin.isatty():  # the echo has moved the cursor
            self._rows_up += (
                self._wrapped(self._unfinished + answer[:-1]) - self._wrapped(self._unfinished) + 1
            )
        self.print(answer)
        return answer.rstrip("\n")

    def _wrapped(self, line: str) -> int:
        """How many rows a line takes beyond its first."""
        return max(len(line.rstrip("\r").expandtabs()) - 1, 0) // shutil.get_terminal_size().columns

    def _rows(self) -> list[str]:
        columns, lines = shutil.get_terminal_size()
        widest = max((columns - 1) // 2, 1)
        # The cursor can't go back above the top of the screen, so a block must fit on it.
        most = max((lines - 2) // max(len(self._blocks), 1) - 1, 1)
        rows = []
        for block in self._blocks:
            folded = fold(block.colors, block.width or min(self._width or widest, widest))
            shown = [row[:widest] for row in folded[:most]]
            title = f"{block.where}: {block.what}, about {block.milliamps:.0f} mA"
            count = sum(map(len, shown))
            if count < len(block.colors):
                title += " (top left shown)" if block.width else f" (first {count} shown)"
            rows.append(title[: columns - 1])
            rows += ["".join(map(_cell, row)) + _RESET for row in shown]
        return rows

    def _draw(self, finished_text: str = "") -> None:
        rows = self._rows()
        text = "\r" + (f"\x1b[{self._rows_up}A" if self._rows_up else "")
        if finished_text:
            text += _CLEAR_BELOW + finished_text
        text += (
            "".join(row + _CLEAR_TO_LINE_END + "\n" for row in rows)
            + _CLEAR_BELOW
            + self._unfinished
        )
        self._rows_up = len(rows) + self._wrapped(self._unfinished)
        self._screen.write(text)
        self._screen.flush()
