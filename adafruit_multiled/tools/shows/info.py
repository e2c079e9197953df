# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled info``: what a show file says of itself, and where its music is."""

from __future__ import annotations

import struct
from contextlib import closing
from pathlib import Path

from ...shows.fseq import Show
from ..mistakes import Mistake, printable
from .layout import as_mistakes

# Never a playlist, which could name an address.
_MUSIC = ".mp3 .wav .ogg .flac .m4a .aac .opus .mp4 .mov .mkv .avi".split()


def open_show(path: str, offset: int, size: int | None) -> Show:
    try:
        with as_mistakes():
            return Show(path, offset, size)
    except OSError as error:
        raise Mistake(f"Can't read {path}: {error.strerror}.") from None


def clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))


def read_header(path: Path) -> bytes:
    with path.open("rb") as file:
        start = file.read(6)
        return start + file.read(max(int.from_bytes(start[4:], "little") - 6, 0))


def music_named_in(header: bytes) -> str:
    """Its name alone. The folders are those of the computer that made the show."""
    at = int.from_bytes(header[8:10], "little")
    while at + 4 <= len(header):
        size, kind = struct.unpack_from("<H2s", header, at)
        if kind == b"mf":
            text = header[at + 4 : at + size].split(b"\0")[0].decode("utf-8", "replace")
            return text.replace("\\", "/").rsplit("/", 1)[-1]
        at += max(size, 4)
    return ""


def music_for(path: Path, named: str) -> Path | None:
    """The file that the show names, or else one with the show's own name, in its folder."""
    files = [each for each in sorted(path.parent.iterdir()) if each.suffix.lower() in _MUSIC]
    found = [each for each in files if each.name.casefold() == named.casefold()]
    found += [each for each in files if each.stem.casefold() == path.stem.casefold()]
    return next((each for each in found if each.is_file()), None)


def info(path: Path) -> list[str]:
    with closing(open_show(str(path), 0, 0)) as show:
        header = read_header(path)
    named = music_named_in(header)
    found = music_for(path, named)
    compression = ("none", "zstd", "zlib")[header[20] & 15 if header[7] == 2 else 0]
    music = found.name if found else f"{named}, which is not beside it" if named else "none"
    return [
        f"length: {clock(show.frames * show.step_ms / 1000)}",
        f"frames: {show.frames}",
        f"frame rate: {1000 / show.step_ms:.4g} a second",
        f"channels: {show.channels}",
        f"compression: {compression}",
        f"music: {printable(music)}",
    ]
