# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled play``: show files on strips, with no code."""

from __future__ import annotations

import sys
import time
from argparse import Namespace
from collections import deque
from contextlib import ExitStack

from ...checks import whole
from ...shows.feed import ticks_ms
from ...shows.fseq import Show
from ...shows.player import Player
from ..mistakes import Mistake
from .layout import as_mistakes, introduce, make_pixels, stop_signals


def _clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))


def _play_one(player: Player, name: str, signals: list[int]) -> None:
    in_terminal, told_at = sys.stderr.isatty(), time.monotonic()
    print(f"Playing {name}, {_clock(player.duration)} long.", file=sys.stderr, flush=True)
    while not (signals or player.done):
        player.poll()
        if time.monotonic() - told_at >= (1 if in_terminal else 60):
            told_at, seconds = time.monotonic(), player._next * player._show.step_ms / 1000
            line = (
                f"{_clock(seconds)} of {_clock(player.duration)}, {player.skipped} frames skipped"
            )
            print(line.ljust(50), end="\r" if in_terminal else "\n", file=sys.stderr, flush=True)
        time.sleep(max(player._ms_to_wait(ticks_ms()), 0) / 1000)


def open_show(path: str, offset: int, size: int | None) -> Show:
    try:
        with as_mistakes():
            return Show(path, offset, size)
    except OSError as error:
        raise Mistake(f"Can't read {path}: {error.strerror}.") from None


def _is_whole(path: str) -> bool:
    try:
        open_show(path, 0, 0).close()
    except Mistake as error:
        print("Left out:", error, file=sys.stderr, flush=True)
        return False
    return True


def play(args: Namespace) -> int:
    """One damaged show doesn't stop the others."""
    # Before any pin is touched, and not an hour into the evening.
    if len(args.shows) == 1:
        open_show(args.shows[0], 0, 0).close()
    shows = list(filter(_is_whole, args.shows))
    if not shows:
        raise Mistake("None of the shows can be played.")
    signals = stop_signals()
    with ExitStack() as stack:  # which blanks the strips
        pixels = make_pixels(args, stack)
        with as_mistakes():
            whole("offset", args.offset, 0, 0x3000_0000)
        introduce(pixels)
        options = {"offset": args.offset, "channels_per_pixel": args.channels_per_pixel}
        frames = skipped = 0
        queue = deque(shows)
        while queue and not signals:
            path = queue.popleft()
            try:
                loop = args.loop and not queue
                with as_mistakes(), Player(pixels, path, loop=loop, **options) as player:
                    if not player._show.parts:
                        print(f"Warning: {path} has no channels at this --offset.", file=sys.stderr)
                    _play_one(player, path, signals)
            except (Mistake, OSError) as error:
                if len(args.shows) == 1 or path not in str(
                    error
                ):  # then it is not the file's fault
                    raise
                print("Left out:", error, file=sys.stderr, flush=True)
                shows.remove(path)
                continue
            frames, skipped = frames + player.frames, skipped + player.skipped
            queue.extend([path] * args.loop)
    print(f"Showed {frames} frames, and skipped {skipped}.".ljust(50).rstrip(), file=sys.stderr)
    return int(len(shows) < len(args.shows))
