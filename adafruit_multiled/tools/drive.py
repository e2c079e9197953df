# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Replacing a folder on a CIRCUITPY drive, whole or not at all."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from .mistakes import Mistake

_OLD, _NEW = "being-replaced", "being-installed"


def _staged(target: Path, stage: str) -> Path:
    return target.with_name(f"{target.name}.{stage}")


def recover(target: Path) -> None:
    """Tidy up after an install that was cut off, as by a pulled cable."""
    old = _staged(target, _OLD)
    # The first release's names. A user's backup could have the first, but not with the second.
    first_old, first_new = _staged(target, "old"), _staged(target, "new")
    if first_old.is_dir() and first_new.is_dir() and not target.exists():
        first_old.rename(target)
        shutil.rmtree(first_new, ignore_errors=True)
    if old.is_dir() and not target.exists():
        old.rename(target)
    for leftover in (old, _staged(target, _NEW)):
        shutil.rmtree(leftover, ignore_errors=True)


def check_space(drive: Path, target: Path, files: dict[str, bytes], more: int, small: bool) -> None:
    usage = shutil.disk_usage(drive)
    # Windows doesn't tell the cluster size. On the drives where space is tight, it is 512.
    cluster = os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else 512
    if usage.total < 1 << 20:
        cluster = 512
    folders = len({Path(name).parent for name in files}) + 1
    sizes = list(map(len, files.values())) + [more, 64 * len(files)]  # the last is for the names
    needed = cluster * (folders + sum(-(-size // cluster) for size in sizes))
    if needed > usage.free:
        fixes = ["free some space"]
        if target.is_dir():
            fixes.append(f"move {target} off the drive, as it is kept until the new copy is whole")
        if not small:
            fixes.append("copy less with --chip NAME")
        raise Mistake(
            f"The install needs {-(-needed // 1024)} KB, and {drive} has {usage.free // 1024} KB"
            + f" free. Nothing was changed: {', or '.join(fixes)}."
        )


def write(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())  # a board may be unplugged as soon as the command ends


def replace(target: Path, files: dict[str, bytes]) -> None:
    new, old = _staged(target, _NEW), _staged(target, _OLD)
    try:
        for name, content in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            write(new / name, content)
        if target.exists():
            target.rename(old)
        new.rename(target)
    finally:
        recover(target)
