# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The files that go onto a board: all of the board code, or the least that some chips need."""

from __future__ import annotations

import ast
import re
from pathlib import Path
from typing import TYPE_CHECKING

from .mistakes import Mistake

if TYPE_CHECKING:
    from .hints import MultiLED

PACKAGE = Path(__file__).parents[1]

_CORE = (
    "__init__ advice loading names strip timing chips/__init__ outputs/__init__ outputs/fallback"
    " outputs/find_pio outputs/given outputs/native outputs/onboard outputs/ports outputs/report"
).split()

# In a small install, each of these modules is one line that says how to get it.
_LEFT_OUT = {
    "correction": "Correction",
    "power": "The current limit",
    "outputs/bitbang_pio": "PIO",
    "outputs/bitbang_spi": "SPI",
    "outputs/extras": "backup_pin and pixel_gap",
}
_STAND_IN = (
    'raise ImportError("{}: left out of this install. Run multiled install without --chip.")\n'
)


def whole_bundle() -> dict[str, bytes]:
    """Paths within the package, and their content."""
    paths = (
        sorted(PACKAGE.glob("*.py"))
        + sorted(PACKAGE.glob("chips/*.py"))
        + sorted(PACKAGE.glob("outputs/*.py"))
    )
    return {
        path.relative_to(PACKAGE).as_posix(): path.read_bytes()
        for path in paths
        if path.name != "__main__.py"
    }


def small_bundle(chips: list[type[MultiLED]]) -> dict[str, bytes]:
    modules = list(_CORE)
    for chip in chips:
        if chip.timing.idle_high:
            raise Mistake(
                f"{chip.__name__} needs PIO or SPI, and --chip copies only what neopixel_write"
                " needs. Leave --chip out."
            )
        modules += _with_imports("chips/" + chip.__name__.lower())
        if chip._channel_bytes > 1:
            modules.append("tone")
    files = {f"{module}.py": _shrunk(_source(module)) for module in dict.fromkeys(modules)}
    files.update({f"{module}.py": _STAND_IN.format(name) for module, name in _LEFT_OUT.items()})
    return {path: text.encode() for path, text in files.items()}


def _source(module: str) -> str:
    return (PACKAGE / f"{module}.py").read_text(encoding="utf-8")


def _with_imports(module: str) -> list[str]:
    """A chip's module, and the ones that it imports at its top."""
    found = [module]
    for node in ast.parse(_source(module)).body:
        if isinstance(node, ast.ImportFrom) and node.level and node.module:
            other = ("chips/" if node.level == 1 else "") + node.module
            found += _with_imports(other) if node.level == 1 else [other]
    return found


class _Shrinker(ast.NodeTransformer):
    """Drops what a board never runs: docstrings, annotations, and code for CPython or mypy."""

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self.generic_visit(node)

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        return ast.Assign([node.target], node.value, lineno=node.lineno) if node.value else None

    def visit_Assign(self, node: ast.Assign) -> ast.AST | None:
        return None if ast.unparse(node.targets[0]) == "TYPE_CHECKING" else node

    def visit_If(self, node: ast.If) -> ast.AST | list[ast.stmt]:
        self.generic_visit(node)
        never = ast.unparse(node.test) in ("TYPE_CHECKING", "_ON_HOST", "TYPE_CHECKING or _ON_HOST")
        return node.orelse if never else node


def _shrunk(source: str) -> str:
    notice = [line for line in source.splitlines() if line.startswith("# SPDX-")]
    code = ast.unparse(_Shrinker().visit(ast.parse(source)))
    # unparse writes each string on one line, so all leading space is indentation.
    code = re.sub(r"(?m)^(    )+", lambda indent: " " * (len(indent[0]) // 4), code)
    return "\n".join(notice + [line for line in code.split("\n") if line]) + "\n"
