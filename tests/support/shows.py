# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""FSEQ files, written from the format's layout."""

import struct
import sys
import zlib

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

PACKERS = {"zstd": (1, zstd.compress), "zlib": (2, zlib.compress)}


def fseq(frames, step=25, version=(2, 2), packing=None, ranges=(), per_block=3, music=b""):
    """`frames` are whole. With `ranges` of (first, count), only those channels are stored."""
    if ranges:
        frames = [b"".join(frame[at : at + count] for at, count in ranges) for frame in frames]
    tables, data, kind, count = b"", b"".join(frames), 0, 0
    if packing:
        kind, pack = PACKERS[packing]
        firsts = range(0, len(frames), per_block)
        blocks = [pack(b"".join(frames[at : at + per_block])) for at in firsts]
        tables = b"".join(struct.pack("<II", at, len(block)) for at, block in zip(firsts, blocks))
        tables, data, count = tables + bytes(16), b"".join(blocks), len(blocks) + 2
    tables += b"".join(at.to_bytes(3, "little") + size.to_bytes(3, "little") for at, size in ranges)
    rest = struct.pack("<BBBx8x", count >> 8 << 4 | kind, count & 255, len(ranges)) + tables
    rest = rest if version[0] == 2 else bytes(8)
    variable = b"\x08\0sptest" + (
        struct.pack("<H2s", len(music) + 5, b"mf") + music + b"\0"
    ) * bool(music)
    fields = 20 + len(rest) + len(variable), version[1], version[0], 20 + len(rest)
    head = struct.pack("<4sHBBHIIBx", b"PSEQ", *fields, len(frames[0]), len(frames), step)
    return head + rest + variable + data
