# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A module without what a board never runs, as source or compiled."""

from __future__ import annotations

import ast
import re

_NEVER_ON_A_BOARD = ("TYPE_CHECKING", "ON_CPYTHON")


class _Shrinker(ast.NodeTransformer):
    """Drops docstrings, annotations, a chip's facts, and the code for mypy and for CPython."""

    def generic_visit(self, node: ast.AST) -> ast.AST:
        super().generic_visit(node)
        if getattr(node, "body", None) == [] and not isinstance(node, ast.Module):
            node.body = [ast.Pass()]  # type: ignore[attr-defined]
        return node

    def visit_Expr(self, node: ast.Expr) -> ast.AST | None:
        return None if isinstance(node.value, ast.Constant) else self.generic_visit(node)

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST | None:
        node.returns = None
        return None if node.name == "__dir__" else self.generic_visit(node)  # no board calls it

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST | None:
        if node.value is None:
            return None
        return ast.Assign([node.target], self.visit(node.value), lineno=node.lineno)

    def visit_Assign(self, node: ast.Assign) -> ast.AST | None:
        is_unused = ast.unparse(node.targets[0]) in _NEVER_ON_A_BOARD + ("_facts",)
        return None if is_unused else self.generic_visit(node)

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return ast.Constant(False) if node.id in _NEVER_ON_A_BOARD else node

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.AST:
        if isinstance(node.op, ast.Or):
            node.values = [
                each for each in node.values if ast.unparse(each) not in _NEVER_ON_A_BOARD
            ] or node.values
        self.generic_visit(node)
        return node if len(node.values) > 1 else node.values[0]

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST | None:
        node.names = [name for name in node.names if name.name not in _NEVER_ON_A_BOARD]
        return node if node.names and node.module != "__future__" else None

    def visit_If(self, node: ast.If) -> ast.AST | list[ast.stmt]:
        is_dead = set(ast.unparse(node.test).split(" or ")) <= set(_NEVER_ON_A_BOARD)
        is_sure = ast.unparse(node.test) == "not ON_CPYTHON"
        self.generic_visit(node)
        return node.orelse if is_dead else node.body if is_sure else node


class _BareTuples(ast.NodeTransformer):
    """unparse would write ``a, b = (c, d)``, for which a board really makes a tuple."""

    def visit_Assign(self, node: ast.Assign) -> ast.AST:
        sides = node.targets + [node.value]
        tuples = [side for side in sides if isinstance(side, ast.Tuple) and len(side.elts) > 1]
        if len(tuples) < len(sides):
            return node
        text = " = ".join(ast.unparse(side)[1:-1] for side in tuples)
        return ast.Expr(ast.Name(text))


def board_tree(source: str) -> ast.Module:
    tree = ast.parse(source)
    _Shrinker().visit(tree)
    return tree


# A string, which stays, or a space beside punctuation.
_SPACING = re.compile(
    r"""('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(?<=[^\w\s]) | (?=[^\w\s'"])(?<=\S )"""
)


def shrunk(source: str, keep_notice: bool) -> str:
    code = ast.unparse(_BareTuples().visit(board_tree(source)))
    # unparse writes each string on one line, so all leading space is indentation.
    code = re.sub(r"(?m)^(    )+", lambda indent: " " * (len(indent[0]) // 4), code)
    tight = _SPACING.sub(lambda found: found[1] or "", code)
    if ast.dump(ast.parse(tight)) == ast.dump(ast.parse(code)):  # nested quotes can mislead it
        code = tight
    notice = [line for line in source.splitlines() if line.startswith("# SPDX-")]
    lines = [line for line in code.split("\n") if line]
    return "\n".join(notice[0 if keep_notice else 1 :] + lines) + "\n"
