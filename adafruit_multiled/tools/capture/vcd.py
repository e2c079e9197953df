# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Value change dumps, as PulseView, DSView and simulators write them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain

import numpy

from ..mistakes import Mistake
from .recording import Collector, Recording, rate_in, with_sample_period

_NS = {"s": 1e9, "ms": 1e6, "us": 1e3, "ns": 1, "ps": 1e-3, "fs": 1e-6}


def read_vcd(first: str, others: Iterator[str], wanted: str | None) -> Recording:
    header, found, body = first.partition("$enddefinitions")
    scale = re.search(r"\$timescale\s+(\d{1,9})\s*([munpf]?s)", header)
    if not (found and scale and int(scale[1])):
        raise Mistake("The VCD file is cut, or has no $timescale. Export it again.")
    entries = [entry.split(None, 4) for entry in header.split("$end")]
    wires = [
        (entry[3], entry[4].strip()[:100])
        for entry in entries
        if len(entry) == 5 and entry[0] == "$var" and entry[2] == "1" and "$var" not in entry[4]
    ]
    if not wires:
        raise Mistake("The VCD file has no channel of one bit. Export the data line by itself.")
    collector = Collector([name for _, name in wires], wanted)
    start, now = None, 0
    for chunk in chain([body], others):
        changes: dict[str, tuple[list[int], list[bool]]] = {code: ([], []) for code, _ in wires}
        words = iter(chunk.split())
        for word in words:
            kind = word[0]
            if kind == "#":
                if not (len(word) < 25 and word[1:].isdecimal() and now <= int(word[1:]) < 1 << 62):
                    raise Mistake(f"The VCD file is cut or damaged: {word[:30]!r} follows #{now}.")
                now = int(word[1:])
                start = now if start is None else start
                continue
            if kind in "01xXzZ":
                code = word[1:]
            elif kind in "bBrR":
                kind, code = word[-1], next(words, "")
            elif kind == "$":
                while word == "$comment" and next(words, "$end") != "$end":
                    pass
                continue
            else:
                raise Mistake(f"The VCD file is damaged: {word[:30]!r} follows #{now}.")
            if code in changes and kind in "01":  # an unknown level is no edge
                changes[code][0].append(now)
                changes[code][1].append(kind == "1")
        for column in collector.columns:
            ticks, levels = map(numpy.array, changes[wires[column][0]])
            is_final = numpy.append(ticks[1:] != ticks[:-1], True)[: len(ticks)]  # of its moment
            collector.add(column, ticks[is_final].astype(numpy.int64), levels[is_final])
    channels = collector.channels()
    has_end = all(now not in each.edges[-1:] for each in channels)
    recording = Recording(
        channels, int(scale[1]) * _NS[scale[2]], 0, start or 0, now if has_end else None
    )
    comments = " ".join(entry.partition("$comment")[2] for entry in header.split("$end"))
    return with_sample_period(recording, rate_in(comments), is_sampled=False)
