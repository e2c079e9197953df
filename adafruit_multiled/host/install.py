# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled install``: putting the library on a CIRCUITPY drive, whole or not at all."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from .bundle import PACKAGE, small_bundle, whole_bundle
from .catalogue import all_chips
from .chip_facts import find_chip
from .mistakes import Mistake, written_whole

# Processors whose CircuitPython builds have PixelBuf built in, as boot_out.txt names them.
_HAVE_PIXELBUF = re.compile(r"with (rp2|esp32|imxrt|mimxrt|bcm|nrf52840|stm32f405|sam[de]5)", re.I)


def _example(name: str) -> Path:
    folder = PACKAGE / "host" / "examples"
    if not folder.is_dir():  # in a checkout
        folder = PACKAGE.parent / "examples"
    known = {
        path.stem.removeprefix("multiled_"): path for path in sorted(folder.glob("multiled_*.py"))
    }
    key = name.lower().removeprefix("multiled_").removesuffix(".py")
    if key not in known:
        raise Mistake(f"There is no example {name!r}. Choose from: {', '.join(known)}.")
    return known[key]


def install(drive: Path, chip_names: list[str], example_name: str | None) -> list[str]:
    boot_out = drive / "boot_out.txt"
    if not boot_out.is_file():
        raise Mistake(
            f"{drive} has no boot_out.txt, so it is no CIRCUITPY drive. Give the drive itself, such"
            " as E: or /media/you/CIRCUITPY."
        )
    chips = [find_chip(name) for name in chip_names]
    example = _example(example_name).read_bytes() if example_name is not None else b""
    code = drive / "code.py"
    kept_code = bool(example) and os.path.lexists(code)
    if kept_code:
        example = b""
    if chips:
        imported = " ".join(re.findall(r"from adafruit_multiled import (.*)", example.decode()))
        chips += [chip for chip in all_chips() if chip.__name__ in re.findall(r"\w+", imported)]
    files = small_bundle(chips) if chips else whole_bundle()

    target = drive / "lib" / "adafruit_multiled"
    try:
        _recover(target)
        _check_space(drive, target, map(len, list(files.values()) + [example]), small=bool(chips))
        _replace(target, files)
    except OSError as error:
        kept = "The earlier install is unchanged" if target.is_dir() else "Nothing was installed"
        raise Mistake(
            f"Could not write to {drive} ({error.strerror or error}). {kept}."
            " Is the drive full or read-only?"
        ) from None

    names = ", ".join(dict.fromkeys(chip.__name__ for chip in chips)) or "all chips"
    lines = [f"Installed {sum(map(len, files.values())) / 1024:.0f} KB for {names} in {target}"]
    if example:
        with written_whole(code) as scratch:
            _write(scratch, example)
        lines.append(f"Wrote the example as {code}")
    elif kept_code:
        lines.append(
            f"{code} exists, so the example was not written. Rename it and run this again."
        )
    has_library = any(target.parent.glob("adafruit_pixelbuf.*"))
    if not has_library and not _HAVE_PIXELBUF.search(boot_out.read_text("utf-8", "replace")):
        lines.append(
            "This board may also need adafruit_pixelbuf: run 'circup install adafruit_pixelbuf', or"
            " copy adafruit_pixelbuf.mpy from the CircuitPython library bundle to lib."
        )
    return lines


def _staged(target: Path, stage: str) -> Path:
    return target.with_name(f"{target.name}.{stage}")


def _recover(target: Path) -> None:
    """Tidy up after an install that was cut off, as by a pulled cable."""
    old = _staged(target, "old")
    if old.is_dir() and not target.exists():
        old.rename(target)
    for leftover in (old, _staged(target, "new")):
        shutil.rmtree(leftover, ignore_errors=True)


def _check_space(drive: Path, target: Path, sizes: Iterable[int], small: bool) -> None:
    usage = shutil.disk_usage(drive)
    # Windows doesn't tell the cluster size. On the drives where space is tight, it is 512.
    cluster = os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else 512
    if usage.total < 1 << 20:
        cluster = 512
    folders = 6 * cluster
    needed = folders + sum(-(-size // cluster) * cluster for size in sizes)
    if needed > usage.free:
        fixes = ["free some space"]
        if target.is_dir():
            fixes.append(f"delete {target}, which is kept until the new copy is whole")
        if not small:
            fixes.append("copy less with --chip NAME")
        raise Mistake(
            f"The install needs {-(-needed // 1024)} KB, and {drive} has {usage.free // 1024} KB"
            f" free. Nothing was changed: {', or '.join(fixes)}."
        )


def _write(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())  # a board may be unplugged as soon as the command ends


def _replace(target: Path, files: dict[str, bytes]) -> None:
    new, old = _staged(target, "new"), _staged(target, "old")
    try:
        for name, content in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            _write(new / name, content)
        if target.exists():
            target.rename(old)
        new.rename(target)
    finally:
        _recover(target)
