# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Replacing a folder on a CIRCUITPY drive, whole or not at all."""

from __future__ import annotations

import os
import shutil
from collections import Counter
from pathlib import Path

from ..mistakes import Mistake

_OLD, _NEW = "being-replaced", "being-installed"


def _staged(target: Path, stage: str) -> Path:
    return target.with_name(f"{target.name}.{stage}")


def folder_for(path: Path) -> Path:
    """Where the package really goes. A link stays a link, and its folder is replaced."""
    if path.is_symlink() and not path.is_dir():
        raise Mistake(f"{path} is a link that leads to no folder. Remove it, and run this again.")
    for each in (path.parent, path):
        if each.exists() and not each.is_dir():
            raise Mistake(f"{each} is a file, and must be a folder. Move it, and run this again.")
    for leftover in (_staged(path, _OLD), _staged(path, _NEW)):
        if leftover.is_symlink():  # an earlier release left the user's link there
            leftover.unlink()
    return path.resolve() if path.is_symlink() else path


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


def lack_of_space(
    drive: Path, target: Path, files: dict[str, bytes], more: int, small: bool
) -> str:
    """What to tell the user, if these files and `more` bytes don't fit."""
    usage = shutil.disk_usage(drive)
    # Windows doesn't tell the cluster size. On the drives where space is tight, it is 512.
    cluster = os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else 512
    if usage.total < 1 << 20:
        cluster = 512
    paths = {path for name in files for path in [Path(name)] + list(Path(name).parents)}
    folders = Counter(path.parent for path in paths if path.name)
    # A folder takes 64 bytes, and as many for each name in it. The 1 is for lib itself.
    sizes = list(map(len, files.values())) + [64 + 64 * count for count in folders.values()]
    sizes += [more, 1]
    needed = cluster * sum(-(-size // cluster) for size in sizes)
    if needed > usage.free:
        fixes = ["free some space"]
        if target.is_dir():
            fixes.append(f"move {target} off the drive, as it is kept until the new copy is whole")
        if not small:
            fixes.append("copy less with --chip NAME")
        return (
            f"The install needs {-(-needed // 1024)} KB, and {drive} has {usage.free // 1024} KB"
            + f" free. Nothing was changed: {', or '.join(fixes)}."
        )
    return ""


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
