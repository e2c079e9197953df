# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading a recording that is text, in whole lines, however it was saved."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from pathlib import Path

from .recording import CHUNK_BYTES, MOST_BYTES, Progress, too_large


def chunks_of(path: Path) -> Iterator[str]:
    """Each has plain line ends, and all but the last end with one."""
    size = path.stat().st_size
    if size > MOST_BYTES:
        raise too_large(f"is larger than the limit of {MOST_BYTES >> 30} GB")
    with path.open("rb") as file:
        start = file.read(1 << 16)
    encoding = "utf-8-sig"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif "\ufffd" in start.decode("utf-8", "replace")[:-1]:
        encoding = "cp1252"  # what Windows calls ANSI
    progress = Progress(size)
    with path.open(encoding=encoding, errors="replace") as text:
        while chunk := text.read(CHUNK_BYTES):
            chunk += text.readline(CHUNK_BYTES)
            progress.add(len(chunk))
            yield chunk
