# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The files that go onto a board: all of the board code, or the least that a program needs."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable

from .imports import PACKAGE, all_modules, imports_of, reached_from, source_of

# What a small install leaves out unless it is asked for. Each is then one line that says so.
OPTIONAL = {
    "light/correction": "Correction",
    "light/framing": "A chip's header or trailer",
    "light/pipeline": "Correction and the current limit",
    "light/power": "The current limit",
    "outputs/dma": "DMA",
    "outputs/pio": "PIO",
    "outputs/spi": "SPI",
    "on_board/pio_tags": "backup_pin and pixel_gap",
}
STAND_IN_START = b"raise ImportError("
_STAND_IN = (
    'raise ImportError("{}: left out of this install. Run multiled install without --chip.")\n'
)


def board_modules() -> list[str]:
    def needs_cpython(module: str) -> bool:
        return module.startswith(("on_cpython/", "tools/"))

    return [
        module
        for module in all_modules()
        if not needs_cpython(module)
        and not any(needs_cpython(each.module) for each in imports_of(module) if not each.for_types)
    ]


def whole_bundle() -> dict[str, bytes]:
    """Paths within the package, and their content."""
    return {f"{module}.py": (PACKAGE / f"{module}.py").read_bytes() for module in board_modules()}


def small_bundle(wanted: Iterable[str]) -> dict[str, bytes]:
    modules = reached_from(["__init__", "strip"] + list(wanted), OPTIONAL)
    files = {
        f"{module}.py": _shrunk(source_of(module), module == "__init__")
        for module in sorted(modules)
    }
    asked_for = {each.module for module in modules for each in imports_of(module)}
    for module in sorted(asked_for & set(OPTIONAL) - modules):
        files[f"{module}.py"] = _STAND_IN.format(OPTIONAL[module])
        package = module.split("/")[0] + "/__init__"
        files.setdefault(package + ".py", _shrunk(source_of(package), False))
    return {path: text.encode() for path, text in files.items()}


class _Shrinker(ast.NodeTransformer):
    """Drops what a board never runs: docstrings, annotations, and code for mypy."""

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        node.returns = None
        return self._never_empty(node)

    def _never_empty(self, node: ast.FunctionDef | ast.ClassDef) -> ast.AST:
        self.generic_visit(node)
        node.body = node.body or [ast.Pass()]
        return node

    visit_ClassDef = _never_empty

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        return ast.Assign([node.target], node.value, lineno=node.lineno) if node.value else None

    def visit_Assign(self, node: ast.Assign) -> ast.AST | None:
        return None if ast.unparse(node.targets[0]) == "TYPE_CHECKING" else node

    def visit_If(self, node: ast.If) -> ast.AST | list[ast.stmt]:
        self.generic_visit(node)
        return node.orelse if ast.unparse(node.test) == "TYPE_CHECKING" else node


# A string, which stays, or a space beside punctuation.
_SPACING = re.compile(
    r"""('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(?<=[^\w\s]) | (?=[^\w\s'"])(?<=\S )"""
)


def _shrunk(source: str, keep_notice: bool) -> str:
    tree = _Shrinker().visit(ast.parse(source))
    code = ast.unparse(tree)
    # unparse writes each string on one line, so all leading space is indentation.
    code = re.sub(r"(?m)^(    )+", lambda indent: " " * (len(indent[0]) // 4), code)
    tight = _SPACING.sub(lambda found: found[1] or "", code)
    if ast.dump(ast.parse(tight)) == ast.dump(ast.parse(code)):  # nested quotes can mislead it
        code = tight
    notice = [line for line in source.splitlines() if line.startswith("# SPDX-")]
    lines = [line for line in code.split("\n") if line]
    return "\n".join(notice[0 if keep_notice else 1 :] + lines) + "\n"
