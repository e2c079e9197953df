# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The list of files that an install wrote, so that the next one touches only those."""

from __future__ import annotations

import json
import zlib
from pathlib import Path
from typing import NamedTuple

from . import first_release
from .bundle import STAND_IN_START, board_modules
from .mistakes import Mistake

FILE = "installed.json"
_FORMAT = 1


class Earlier(NamedTuple):
    """What is in the package's folder on a drive."""

    users_files: dict[str, bytes]  # not written by an install
    edited: dict[str, bytes]  # written by one, and changed since
    wanted: set[str]  # the modules that a small install was asked for


def receipt_for(files: dict[str, bytes], wanted: set[str]) -> bytes:
    sums = {name: zlib.crc32(content) for name, content in files.items()}
    record = {"format": _FORMAT, "wanted": sorted(wanted), "files": sums}
    return json.dumps(record, separators=(",", ":")).encode()


def _parse(receipt: bytes) -> tuple[dict[str, int | None], set[str]] | None:
    try:
        record = json.loads(receipt)
        if record["format"] > _FORMAT:
            raise Mistake(
                "A newer release of this library is on the drive. Update this one, or delete"
                " lib/adafruit_multiled there."
            )
        return dict(record["files"]), set(map(str, record["wanted"]))
    except (ValueError, KeyError, TypeError):
        return None


def _without_receipt(found: dict[str, bytes]) -> tuple[dict[str, int | None], set[str]]:
    """The first release's install, or a copy made by hand."""
    names = first_release.FILES
    if "runtime.py" in found:
        names = names + [module + ".py" for module in board_modules()]
    ours = [
        name
        for name in set(names) & set(found)
        if b"The adafruit_multiled contributors" in found[name]
        or found[name].startswith(STAND_IN_START)
    ]
    is_small = any(found[name].startswith(STAND_IN_START) for name in ours)
    chips = {name[:-3] for name in ours if name.startswith("chips/") and name[6] != "_"}
    return dict.fromkeys(ours), chips if is_small else set()


def examine(folder: Path) -> Earlier:
    found = {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file()
    }
    sums, wanted = _parse(found.pop(FILE, b"")) or _without_receipt(found)
    return Earlier(
        {name: content for name, content in found.items() if name not in sums},
        {
            name: content
            for name, content in found.items()
            if sums.get(name) not in (None, zlib.crc32(content))
        },
        wanted,
    )
