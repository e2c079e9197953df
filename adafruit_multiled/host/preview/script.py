# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading and running the user's script, and showing its errors."""

from __future__ import annotations

import codecs
import linecache
import os
import sys
import traceback
import types
from pathlib import Path

from ..mistakes import Mistake

_PACKAGE = str(Path(__file__).parents[2]) + os.sep


def read(path: Path) -> str:
    try:
        raw = path.read_bytes()
    except OSError as error:
        hint = " Name the script in it, such as code.py." if path.is_dir() else ""
        raise Mistake(f"Can't read {path}: {error.strerror}.{hint}") from None
    try:
        text = raw.decode("utf-8-sig")
        if "\0" not in text:
            return text
    except UnicodeDecodeError:
        pass
    # What Windows editors call "Unicode" and "ANSI".
    is_utf16 = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = raw.decode("utf-16" if is_utf16 else "cp1252", "replace")
    if "\0" in text:
        raise Mistake(f"{path} is not a text file in UTF-8. Save the script as UTF-8.")
    print(f"Note: a board reads only UTF-8. Save {path.name} as that.", file=sys.stderr)
    return text


def run(path: Path, source: str) -> None:
    """Run it as a board would: in its own folder, with its neighbours and lib/ importable."""
    path = path.absolute()
    name = str(path)
    os.chdir(path.parent)
    sys.path.insert(0, str(path.parent))
    sys.path.append(str(path.parent / "lib"))
    sys.argv = [name]
    sys.dont_write_bytecode = True  # the folder may be a CIRCUITPY drive
    source = source.replace("\r\n", "\n").replace("\r", "\n")
    linecache.cache[name] = (len(source), None, [line + "\n" for line in source.split("\n")], name)
    module = sys.modules["__main__"] = types.ModuleType("__main__")
    module.__file__ = name
    exec(compile(source, name, "exec", dont_inherit=True), vars(module))


def print_error(error: BaseException) -> None:
    """Print a traceback of the user's frames alone."""
    report = traceback.TracebackException.from_exception(error)
    pending = [report]
    while pending:
        part = pending.pop()
        part.stack[:] = [frame for frame in part.stack if not frame.filename.startswith(_PACKAGE)]
        pending += filter(None, (part.__cause__, part.__context__))
    sys.stdout.flush()
    sys.stderr.writelines(report.format())
