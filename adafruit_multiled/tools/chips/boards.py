# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""From what people call a board to its platform, and to the line of code that suits it best."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from ...outputs.pi.computer import PI_3, PI_4, PI_5, U2IF
from ...outputs.spec import UNFIT
from ...strip import MultiLED
from ..mistakes import Mistake
from ..values import drive
from .platforms import PLATFORMS, Platform, Route, chosen, platform_in, variant_of

_PICO = r"^(raspberry )?(pi |rpi )?pico ?"
# The first that is found in the name counts, so a processor goes before a family of boards.
_NAMES = (
    (U2IF, r"u2if"),
    ("FT232H", r"ft2?232"),
    ("RP2350", r"2350|fruit ?jam"),
    ("RP2040", r"2040"),
    ("ESP32", r"esp ?32|\b([sc][236]|h2)(\b|pico)|magtag|funhouse|memento|tinypico|sparkle motion"),
    # Many boards of other makers have "Pico" in their name, and any processor.
    ("RP2350", _PICO + r"2( ?w)?$|pico plus 2"),
    ("RP2040", _PICO + r"(w|h|wh)?$|scorpio|macropad"),
    ("nRF52840", r"nrf|bluefruit|clue|feather sense|nice ?nano"),
    ("STM32F405", r"stm ?32|f405|pyboard"),
    ("i.MX RT", r"teensy ?4|m7\b|i ?mx|rt10\d\d"),
    ("SAMD51", r"m4\b|sam[de] ?5|pyportal|pybadge|pygamer|grand central|wio terminal"),
    ("SAMD21", r"m0\b|samd ?21|playground express|\bcpx\b|trinke[ty]|gemma|(qt ?py|xiao)$"),
    (PI_5, r"(pi|cm|module) ?5"),
    (PI_4, r"(pi|cm|module) ?4"),
    (PI_3, r"(pi|cm|module) ?([0-3]|zero)|^zero"),
)
# The boards whose pins are known. Any other gets a placeholder.
_PINS = (
    (_PICO + r"(2 ?)?(w|h|wh)?$", "GP12"),
    (
        r"^(adafruit )?(feather|metro|itsy ?bitsy) "
        r"(m0|m4|rp2040|nrf52840|esp32 ?s[23])( express| basic)?$",
        "D12",
    ),
    (r"^(adafruit )?(qt ?py( |$)|circuit ?playground|cpx|gemma m0|trinket m0)", "A1"),
    (r"^(raspberry )?(pi|rpi) ?([0-5]|zero)", "D12"),
    (r"ft2?232", "MOSI"),
)
_PLACEHOLDER = "YOUR_PIN"
_SPI_ON_ANY_PIN = ("ESP32", "nRF52840")


class Board(NamedTuple):
    platform: Platform
    pin: str


def board_named(typed: str) -> Board:
    """`typed` may also be the path of a CIRCUITPY drive."""
    boot_out, platform, name = drive(typed) / "boot_out.txt", None, typed
    if boot_out.is_file():
        name = boot_out.read_text("utf-8", "replace")
        platform = platform_in(name)
        if not platform:
            raise Mistake(f"{boot_out} names no processor whose pulses are known here.")
    elif re.search(r"[/\\:]", typed) and Path(typed).is_dir():
        raise Mistake(f"{typed} has no boot_out.txt, so it is no CIRCUITPY drive.")
    title = re.search(r"; (.*) with ", name)  # in a boot_out.txt
    words = " ".join(re.findall(r"[a-z0-9]+", (title[1] if title else name).lower()))
    if not platform:
        found = next((each for each, pattern in _NAMES if re.search(pattern, words)), None)
        platform = next((variant_of(each, words) for each in PLATFORMS if each.name == found), None)
    if not platform:
        raise Mistake(
            f"Which board is {typed!r}? Add its processor, as in 'Feather M0', 'QT Py ESP32-S3' or"
            + " 'Pi 4', or give its CIRCUITPY drive. Known: "
            + ", ".join(each.name for each in PLATFORMS)
        )
    return Board(
        platform, next((pin for kind, pin in _PINS if re.search(kind, words)), _PLACEHOLDER)
    )


def how_to_open(chip: type[MultiLED], board: Board, routes: list[Route]) -> list[str]:
    name, pin, platform = chip.__name__, "board." + board.pin, board.platform.name
    best = max(routes, key=lambda route: route.rank, default=None)
    if best is None or best.rank == UNFIT:
        return [f"No output of this board suits {name}. An RP2040, RP2350 or Pi 5 has one."]
    imports, names, target, note = "board", name, pin, "Any pin will do."
    if best.name == "SPI" and platform in _SPI_ON_ANY_PIN:
        imports, target = "board, busio", f"busio.SPI(board.A_SPARE_PIN, MOSI={pin})"
        note = "Any pin will do. A_SPARE_PIN is for the clock: name one, and leave it unconnected."
    elif best.name == "SPI":
        target, note = "board.SPI()", "The data wire goes to board.MOSI."
        if board.pin == _PLACEHOLDER and board.platform.processor:
            imports, target = (
                "board, busio",
                "busio.SPI(board.YOUR_CLOCK_PIN, MOSI=board.YOUR_MOSI_PIN)",
            )
            note = "The data wire goes to the MOSI pin of an SPI bus."
    elif best is not chosen(routes, False):
        names, target = f"{name}, {best.name}Output", f"{best.name}Output({pin})"
    if platform in (PI_3, PI_4) and best.name != "SPI":
        note = "Use D12, D13, D18, D19 or D21, and run it as root."
    if "YOUR_" in target or "A_SPARE" in target:
        note += " Replace the names in capitals: print(dir(board)) lists your board's."
    return [
        f"The best that this board can do is {best.verdict}, by {best.name}.",
        note,
        "",
        f"    import {imports}",
        f"    from adafruit_multiled import {names}",
        f"    pixels = {name}({target}, 30)",
    ]
