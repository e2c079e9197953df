# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The ``multiled`` command."""

from __future__ import annotations

import argparse
import io
import os
import sys
from pathlib import Path
from typing import NoReturn

from .. import __version__
from .mistakes import Mistake


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See '{self.prog} --help'.\n")


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"needs a whole number from 1 up, not {text!r}")
    return int(text)


def _indices(text: str) -> frozenset[int]:
    parts = [part.strip() for part in text.split(",")]
    if not all(part.isdecimal() for part in parts):
        raise argparse.ArgumentTypeError(
            f"needs pixel numbers from 0 up, such as 5,9, not {text!r}"
        )
    return frozenset(map(int, parts))


def _drive(text: str) -> Path:
    # On Windows "E:" alone is the current folder on E, and a quoted "E:\" arrives as E:".
    text = text.rstrip('"')
    return Path(text + os.sep if len(text) == 2 and text[1] == ":" else text)


def _parser() -> _Parser:
    parser = _Parser(prog="multiled", description="Tools for single-wire addressable LEDs.")
    parser.add_argument("--version", action="version", version=f"multiled {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, summary: str, more: str, example: str) -> argparse.ArgumentParser:
        return commands.add_parser(
            name,
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}. {more}",
            epilog=f"Example: multiled {name} {example}",
        )

    preview = command(
        "preview",
        "run a CircuitPython script and show its light here",
        "In a terminal it draws the pixels. Piped, it prints a line of hex for each frame, and time"
        " is simulated.",
        "code.py --frames 100 --gif light.gif",
    )
    preview.add_argument("script", type=Path, metavar="SCRIPT", help="the script, such as code.py")
    preview.add_argument("--frames", type=_count, metavar="N", help="stop after N frames")
    preview.add_argument("--width", type=_count, metavar="N", help="fold strips into rows of N")
    preview.add_argument(
        "--dead", type=_indices, default=frozenset(), metavar="5,9", help="treat these LEDs as dead"
    )
    preview.add_argument("--gif", type=Path, metavar="FILE", help="record a GIF; needs --frames")

    install = command(
        "install",
        "copy the library to a CIRCUITPY drive",
        "An earlier install is replaced only once the new one is whole.",
        "E: --chip WS2812B --example simpletest",
    )
    install.add_argument("drive", type=_drive, metavar="DRIVE", help="the CIRCUITPY drive")
    install.add_argument(
        "--chip",
        action="append",
        default=[],
        metavar="NAME",
        help="for a tiny drive: copy only what this chip needs on neopixel_write; may be repeated",
    )
    install.add_argument(
        "--example", metavar="NAME", help="also write this example as code.py, if there is none"
    )

    chips = command(
        "chips", "list the chips, or show one", "Case and spaces don't matter.", "sk6812 rgbw"
    )
    chips.add_argument("name", nargs="*", metavar="NAME", help="the name on the reel")

    check = command(
        "check",
        "judge a chip's waveform on every platform",
        "It prints each route's pulses against the datasheet's windows.",
        "WS2812B --plot pulses.svg",
    )
    check.add_argument("name", nargs="+", metavar="CHIP", help="the name on the reel")
    check.add_argument("--plot", type=Path, metavar="FILE", help="draw them too, as .svg or .png")

    command("doctor", "say what this computer can drive", "It changes nothing.", "")
    return parser


def _run(args: argparse.Namespace) -> int:
    # Each command loads its own code, so that the preview starts quickly on a Pi Zero.
    if args.command == "preview":
        from .preview import preview

        return preview(args.script, args.frames, args.width, args.dead, args.gif)
    if args.command == "install":
        from .install import install

        lines = install(args.drive, args.chip, args.example)
    elif args.command == "chips":
        from .chip_facts import describe_chip, find_chip, list_chips

        lines = describe_chip(find_chip(" ".join(args.name))) if args.name else list_chips()
    elif args.command == "check":
        from .check import check

        lines = check(" ".join(args.name), args.plot)
    else:
        from .doctor import examine

        lines = examine()
    print("\n".join(lines))
    return 0


def main(argv: list[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a Windows pipe can't spell every path
    parser = _parser()
    args = parser.parse_args(argv)
    if args.command is None:
        parser.print_help()
        return 0
    try:
        status = _run(args)
        sys.stdout.flush()
        return status
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    except (Mistake, OSError) as error:
        print(f"multiled {args.command}:", *str(error).splitlines(), file=sys.stderr)
        return 1
