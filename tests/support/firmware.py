# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The build of CircuitPython that MULTILED_UF2 names, and a drive for it."""

import os
import shutil
import struct
import subprocess
import tempfile
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from adafruit_multiled.tools.install.command import install
from adafruit_multiled.tools.install.compiler import compiled
from adafruit_multiled.tools.install.imports import PACKAGE

KINDS = {"rp2040": b"rp2040", "samd21": b"samd21", "nrf52840": b"nRF52840"}


@cache
def blocks():
    """Each piece of the UF2: its address in flash, and its bytes."""
    data = Path(os.environ["MULTILED_UF2"]).read_bytes()
    places = [struct.unpack_from("<II", data, at + 12) + (at,) for at in range(0, len(data), 512)]
    return [(address, data[at + 32 : at + 32 + size]) for address, size, at in places]


@cache
def kind():
    image = b"".join(content for _, content in blocks())
    found = [name for name, word in KINDS.items() if b"with " + word in image]
    assert found, "This needs a CircuitPython UF2 for an RP2040, a SAMD21 or an nRF52840."
    return found[0]


def quietly(program, *arguments):
    path = shutil.which(program) or shutil.which(program, path="/usr/sbin:/sbin")
    assert path, f"{program} is missing. This needs Node.js, and Debian's dosfstools and mtools."
    environment = dict(os.environ, MTOOLS_SKIP_CHECK="1")
    subprocess.run(
        [path, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL, env=environment
    )


def _library(name):
    """The source of a module or package that pip has installed."""
    origin = Path(find_spec(name).origin)
    paths = origin.parent.rglob("*.py") if origin.name == "__init__.py" else [origin]
    top = origin.parents[origin.name == "__init__.py"]
    return {path.relative_to(top).as_posix(): path.read_bytes() for path in paths}


def fill_drive(image, files, how, libraries=()):
    """Put `files`, this package and other `libraries` into a FAT image.

    `how` is "" for what `multiled install` does, one of its options, or "by hand" for a plain copy.
    The libraries are compiled, unless the package is not.
    """
    with tempfile.TemporaryDirectory() as name:
        drive = Path(name)
        others = {path: text for each in libraries for path, text in _library(each).items()}
        others = others if how == "--source" else compiled(others)
        for path, content in (
            files | {f"lib/{path}": text for path, text in others.items()}
        ).items():
            (drive / path).parent.mkdir(parents=True, exist_ok=True)
            (drive / path).write_bytes(content.encode() if isinstance(content, str) else content)
        if how == "by hand":
            left_out = shutil.ignore_patterns(
                "cpython", "*_cpython.py", "pi", "tools", "__pycache__"
            )
            shutil.copytree(PACKAGE, drive / "lib" / PACKAGE.name, ignore=left_out)
        else:
            (drive / "boot_out.txt").write_text(
                f"Adafruit CircuitPython 9.0.0; board with {kind()}"
            )
            install(drive, how.split()[1:], None, how == "--source")
        quietly("mcopy", "-s", "-o", "-i", image, *drive.iterdir(), "::")
