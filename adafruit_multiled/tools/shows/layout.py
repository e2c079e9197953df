# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The pixels that ``receive`` and ``play`` drive: from the command line, or from a layout file."""

from __future__ import annotations

import math
import os
import signal
import sys
import traceback
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn, cast

from ...color import Correction
from ...current.supply import Supply
from ...outputs.shared.chain import Chain
from ...views.join import Join
from ..chips.catalogue import find_chip
from ..mistakes import Mistake
from ..pins import pin_named
from ..preview import script

if TYPE_CHECKING:
    from ...contracts import Pixels, Strip
    from ..preview.board import Pins


@contextmanager
def as_mistakes() -> Iterator[None]:
    try:
        yield
    except (TypeError, ValueError, RuntimeError) as error:
        raise Mistake(str(error)) from None


def say(*words: object) -> None:
    print(*words, file=sys.stderr, flush=True)


def stop_signals() -> list[int]:
    """The list gets an entry at Ctrl-C, at SIGTERM, or when the terminal goes away."""
    signals: list[int] = []
    numbers = [signal.SIGINT, signal.SIGTERM]
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as nohup
        numbers.append(signal.SIGHUP)
    for number in numbers:
        signal.signal(number, lambda number, frame: signals.append(number))
    return signals


def _preview(args: Namespace, stack: ExitStack) -> Pins:
    from ..preview.clock import Clock
    from ..preview.run import display_for, stand_in
    from ..preview.session import Session

    def end(status: int) -> NoReturn:
        raise BrokenPipeError

    session = Session(display_for(args.width, None), Clock(), None, frozenset())
    session.trusts_pixel_order = True
    session.open(end)
    stack.callback(session.close, succeeded=False)
    return stand_in(session, script.settings_beside(args.layout) if args.layout else {}, [])


def _from_words(args: Namespace, previewed: Pins | None, stack: ExitStack) -> Pixels:
    chip = find_chip(args.chip)
    names = [name for name, _ in args.strips]
    if len(set(names)) < len(names):
        raise Mistake("Each strip needs a pin of its own. For chained strips, add up their pixels.")
    try:
        advice = "To see the light here, add --preview."
        pins = [
            getattr(previewed, name) if previewed else pin_named(name, advice) for name in names
        ]
    except AttributeError as error:
        raise Mistake(str(error)) from None
    options: dict[str, Any] = {
        "brightness": 1.0 if args.brightness is None else args.brightness,
        "pixel_order": args.pixel_order,
        "correction": None if args.gamma is None else Correction(gamma=args.gamma),
        "max_current": None if args.max_current is None else Supply(args.max_current),
    }
    strips = [
        stack.enter_context(chip(pin, count, auto_write=False, background=True, **options))
        for pin, (_, count) in zip(pins, args.strips)
    ]
    return Join(*strips)


def _run_layout(path: Path, is_previewed: bool) -> dict[str, object]:
    """Run it as a board would import it: in its own folder, with its neighbours importable."""
    source, name, before = script.read(path), str(path.absolute()), os.getcwd()
    names: dict[str, object] = {"__name__": path.stem, "__file__": name}
    folder = os.path.dirname(name)
    sys.path[:0] = [folder, os.path.join(folder, "lib")]
    sys.dont_write_bytecode = True  # the folder may be a CIRCUITPY drive
    try:
        os.chdir(folder)
        exec(compile(source, name, "exec", dont_inherit=True), names)
    except (Exception, SystemExit) as error:
        frames = [
            each for each in traceback.extract_tb(error.__traceback__) if each.filename == name
        ]
        line = frames[-1].lineno if frames else getattr(error, "lineno", None)
        words = error.msg if isinstance(error, SyntaxError) and not frames else error
        is_about_pins = frames and "board" in str(frames[-1].line) and not is_previewed
        hint = " On a computer without pins, add --preview." if is_about_pins else ""
        raise Mistake(f"{path}, line {line}: {type(error).__name__}: {words}{hint}") from None
    finally:
        os.chdir(before)
    return names


def strips_under(pixels: Strip) -> list[Any]:
    """Each once, though canvases may share one."""
    under = getattr(pixels, "_strips", None)
    if under is None:
        return [pixels]
    return list(dict.fromkeys(strip for part in under for strip in strips_under(part)))


def _lower_limit(pixels: Any, most: float, layout: Path) -> None:
    """A flag never lifts a limit that the file sets."""
    strips = strips_under(pixels)
    limits = [getattr(strip, "max_current", None) for strip in strips]
    if not any(limit is not None for limit in limits):
        pixels.max_current = most
        return
    supplies = {limit for limit in limits if isinstance(limit, Supply)}
    parts = [limit for limit in limits if limit not in supplies] + [
        each.max_current for each in supplies
    ]
    total = math.inf if None in parts else math.fsum(filter(None, parts))
    if total <= most:
        print(f"Note: {layout} allows only {total:g} mA, and that stays.", file=sys.stderr)
    elif len(parts) == 1:
        (supplies.pop() if supplies else strips[0]).max_current = most
    else:
        raise Mistake(
            f"{layout} has limits of its own, which --max-current could lift. Lower them there, or"
            + " give all its strips one Supply."
        )


def _from_layout(args: Namespace, stack: ExitStack) -> Pixels:
    if args.pixel_order:
        raise Mistake("With --layout, give pixel_order to each strip in the file.")
    pixels: Any = _run_layout(args.layout, args.preview).get("pixels")
    if isinstance(pixels, type) or not (hasattr(pixels, "show") and hasattr(pixels, "bpp")):
        raise Mistake(
            f"{args.layout} must name its strip or view pixels, as in: pixels = Join(roof, tree)."
        )
    for strip in strips_under(pixels):
        stack.callback(strip.deinit)
    pixels = pixels if hasattr(pixels, "load") else Join(pixels)
    if args.max_current is not None:
        _lower_limit(pixels, args.max_current, args.layout)
    if args.brightness is not None:
        pixels.brightness = args.brightness
    for strip in strips_under(pixels) if args.gamma is not None else ():
        own = Join(strip).correction or Correction()
        Join(strip).correction = Correction(
            gamma=args.gamma,
            balance=own.balance,
            dither=own.dither,
            extract_white=own.extract_white,
        )
    if hasattr(pixels, "width") and args.command != "test":
        print(
            "Note: pixels is a matrix. xLights sends in the wire's order: give it the strip.",
            file=sys.stderr,
        )
    return cast("Pixels", pixels)


def make_pixels(args: Namespace, stack: ExitStack) -> Pixels:
    """They are blanked when `stack` ends."""
    previewed = _preview(args, stack) if args.preview else None
    with as_mistakes():
        return _from_layout(args, stack) if args.layout else _from_words(args, previewed, stack)


def name_of(strip: Strip) -> str:
    pin = getattr(strip, "pin", "")
    pin = pin._pin if isinstance(pin, Chain) else pin
    name = getattr(pin, "name", None) or (f"D{pin.id}" if hasattr(pin, "id") else "A strip")
    return f"{name}: {len(strip)} x {type(strip).__name__}"


def introduce(pixels: Pixels) -> None:
    for strip in strips_under(pixels):
        print(f"{name_of(strip)}. {getattr(strip, 'output', '')}", file=sys.stderr)
