# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The package's own imports, read from its source. A module is named by its path, without .py."""

from __future__ import annotations

import ast
import posixpath
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

PACKAGE = Path(__file__).parents[1]


class Import(NamedTuple):
    module: str
    on_demand: bool  # inside a function
    for_types: bool  # under TYPE_CHECKING


def all_modules() -> list[str]:
    found = (path.relative_to(PACKAGE).with_suffix("").as_posix() for path in PACKAGE.rglob("*.py"))
    return sorted(module for module in found if not module.startswith("tools/examples/"))


def source_of(module: str) -> str:
    return (PACKAGE / f"{module}.py").read_text(encoding="utf-8")


def _module_at(path: str) -> str | None:
    for module in (path, posixpath.join(path, "__init__")):
        if (PACKAGE / f"{module}.py").is_file():
            return posixpath.normpath(module)
    return None


def _targets(node: ast.AST, folder: str, twins: tuple[str, ...]) -> Iterator[str]:
    if isinstance(node, ast.ImportFrom) and node.level:
        steps = [".."] * (node.level - 1) + (node.module or ".").split(".")
        path = posixpath.normpath(posixpath.join(folder, *steps))
        for name in node.names:
            yield _module_at(f"{path}/{name.name}") or _module_at(path) or path
    elif isinstance(node, ast.Call) and ast.unparse(node.func) == "twin":
        for twin in twins:
            yield f"{twin}/{ast.literal_eval(node.args[0]) if node.args else '__init__'}"


@cache
def imports_of(module: str, twins: tuple[str, ...] = ("on_board",)) -> frozenset[Import]:
    def walk(node: ast.AST, on_demand: bool, for_types: bool) -> Iterator[Import]:
        for target in _targets(node, posixpath.dirname(module), twins):
            yield Import(target, on_demand, for_types)
        guards = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
        guarded = node.body if isinstance(node, ast.If) and guards else []
        for child in ast.iter_child_nodes(node):
            inside = on_demand or isinstance(node, ast.FunctionDef)
            yield from walk(child, inside, for_types or child in guarded)

    return frozenset(walk(ast.parse(source_of(module)), False, False))


def reached_from(roots: Iterable[str], stop_at: Iterable[str] = ()) -> set[str]:
    """What a board may load for these modules, but for on-demand imports of those in `stop_at`."""
    found: set[str] = set()
    pending, optional = list(roots), set(stop_at)
    while pending:
        module = pending.pop()
        if module not in found:
            found.add(module)
            pending.append(posixpath.join(posixpath.dirname(module), "__init__"))
            pending += [
                each.module
                for each in imports_of(module)
                if not (each.for_types or (each.on_demand and each.module in optional))
            ]
    return found
