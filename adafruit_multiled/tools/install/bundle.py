# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The files that go onto a board: all of the board code, or the least that a program needs."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from .imports import PACKAGE, all_modules, imports_of, reached_from, source_of
from .shrink import shrunk

# What a small install leaves out unless it is asked for. Each is then one line that says so.
OPTIONAL = {
    "limit": "The current limit",
    "light/toning": "Correction",
    "light/framing": "A chip's header or trailer",
    "light/pipeline": "The estimate of the current",
    "outputs/dma": "DMA",
    "outputs/pio": "PIO",
    "outputs/spi": "SPI",
    "on_board/pio_tags": "backup_pin and pixel_gap",
    "views/light": "A view's limit or correction",
}
STAND_IN_START = b"raise ImportError("
_STAND_IN = (
    'raise ImportError("{}: left out of this install. Run multiled install without --chip.")\n'
)


@cache
def board_modules() -> list[str]:
    def needs_cpython(module: str) -> bool:
        return module.startswith(("on_cpython/", "tools/"))

    return [
        module
        for module in all_modules()
        if not needs_cpython(module)
        and not any(needs_cpython(each.module) for each in imports_of(module) if each.on_board)
    ]


@cache
def _shrunk(module: str) -> bytes:
    return shrunk(source_of(module), module == "__init__").encode()


def whole_bundle(shrink: bool = False) -> dict[str, bytes]:
    """Paths within the package, and their content."""
    return {
        f"{module}.py": _shrunk(module) if shrink else (PACKAGE / f"{module}.py").read_bytes()
        for module in board_modules()
    }


def small_bundle(wanted: Iterable[str], platform: str | None) -> dict[str, bytes]:
    unused = ["samd21"] if platform not in ("SAMD21", None) else []
    modules = reached_from(["__init__", "chips/__init__"] + list(wanted), list(OPTIONAL) + unused)
    files = {f"{module}.py": _shrunk(module) for module in sorted(modules)}
    asked_for = {each.module for module in modules for each in imports_of(module) if each.on_board}
    for module in sorted(asked_for & set(OPTIONAL) - modules):
        files[f"{module}.py"] = _STAND_IN.format(OPTIONAL[module]).encode()
        if "/" in module:
            package = module.split("/")[0] + "/__init__"
            files.setdefault(package + ".py", _shrunk(package))
    return files
