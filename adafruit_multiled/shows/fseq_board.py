# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A board has no zstd, and too little memory for xLights' blocks."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


def unpacker(
    path: str, wanted: tuple[int, int], compression: int, damaged: c.Complain
) -> c.Unpacker:
    raise ValueError(
        f"{path} is compressed, which a board can't read. On a computer, run: multiled cut"
        + f" {path.split('/')[-1]} OUT.fseq --offset {wanted[0]} --size {wanted[1]}"
        + " Then play OUT.fseq, with no offset."
    )
