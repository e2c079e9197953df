# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled receive``: a node for a sequencer, with no code."""

from __future__ import annotations

import select
import signal
import socket
import sys
import time
from argparse import Namespace
from contextlib import ExitStack
from typing import Any

from ...light.correction import Correction
from ...light.supply import Supply
from ...net.receiver import Receiver
from ...views.join import Join
from ..chips.catalogue import find_chip
from ..mistakes import Mistake
from ..pins import pin_named

_RECEIVER_OPTIONS = "protocol host port sender offset universe universe_size blank_after".split()
_IDLE_SECONDS = 0.025  # short, since 50 ms of quiet ends a frame


class _Pool:
    """The socket module, remembering the first socket so that the loop can sleep on it."""

    def __init__(self) -> None:
        self.sockets: list[socket.socket] = []

    def __getattr__(self, name: str) -> Any:
        return getattr(socket, name)

    def socket(self, *kind: int) -> Any:
        made = socket.socket(*kind)
        self.sockets = self.sockets or [made]
        return made


def _previewed_pins(args: Namespace, stack: ExitStack) -> list[Any]:
    from ..preview.board import Pins
    from ..preview.clock import Clock
    from ..preview.run import display_for
    from ..preview.session import Session

    def end(status: int) -> Any:
        raise BrokenPipeError

    session = Session(display_for(args.width, None), Clock(), None, frozenset())
    session.open(end)
    stack.callback(session.close, succeeded=False)
    pins = Pins(session)
    try:
        return [getattr(pins, name) for name, _ in args.strips]
    except AttributeError as error:
        raise Mistake(str(error)) from None


def _make_node(args: Namespace, pool: _Pool, stack: ExitStack) -> Receiver:
    chip = find_chip(args.chip)
    names = [name for name, _ in args.strips]
    if len(set(names)) < len(names):
        raise Mistake("Each strip needs a pin of its own. For chained strips, add up their pixels.")
    if args.preview:
        pins = _previewed_pins(args, stack)
    else:
        pins = [pin_named(name, "To see the light here, add --preview.") for name in names]
    options = {
        "brightness": args.brightness,
        "pixel_order": args.pixel_order,
        "correction": None if args.gamma is None else Correction(gamma=args.gamma),
        "max_current": None if args.max_current is None else Supply(args.max_current),
    }
    strips = [
        stack.enter_context(chip(pin, count, auto_write=False, background=True, **options))
        for pin, (_, count) in zip(pins, args.strips)
    ]
    settings = {name: getattr(args, name) for name in _RECEIVER_OPTIONS}
    node = stack.enter_context(Receiver(Join(*strips), pool, **settings))
    for name, strip in zip(names, strips):
        print(f"{name}: {len(strip)} x {chip.__name__}. {strip.output}", file=sys.stderr)
    return node


def receive(args: Namespace) -> int:
    signals: list[int] = []
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda number, frame: signals.append(number))
    pool = _Pool()
    with ExitStack() as stack:  # which blanks the strips
        try:
            node = _make_node(args, pool, stack)
        except (TypeError, ValueError, RuntimeError) as error:
            raise Mistake(str(error)) from None
        host, port = pool.sockets[0].getsockname()
        print(f"Listening for {args.protocol} on {host}:{port}. Ctrl-C stops.", file=sys.stderr)
        meter = _Meter(node)
        while not signals:
            if not node.poll():
                select.select(pool.sockets, [], [], _IDLE_SECONDS)
            meter.report()
    print(f"\nShowed {node.frames} frames, and ignored {node.ignored} packets.", file=sys.stderr)
    return 0


class _Meter:
    """Once a second in a terminal. A log gets a line for each change, and else one a minute."""

    def __init__(self, node: Receiver) -> None:
        self._node = node
        self._in_terminal = sys.stderr.isatty()
        self._counted_at = self._told_at = time.monotonic()
        self._frames = self._ignored = 0
        self._state = (False, False)

    def report(self) -> None:
        node, now = self._node, time.monotonic()
        if now - self._counted_at < 1:
            return
        rate = (node.frames - self._frames) / (now - self._counted_at)
        state = (rate > 0, node.ignored > self._ignored)
        line = f"{rate:.0f} frames a second, {node.ignored} packets ignored"
        if self._in_terminal:
            print("\r" + line.ljust(50), end="", file=sys.stderr, flush=True)
        elif state != self._state or (any(state) and now - self._told_at >= 60):
            print(line, file=sys.stderr, flush=True)
            self._told_at = now
        self._counted_at, self._frames, self._ignored = now, node.frames, node.ignored
        self._state = state
