# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The CSV of Saleae, a row for each change, and of sigrok, a row for each sample."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain

import numpy
from numpy.typing import NDArray

from ..mistakes import Mistake
from .recording import Collector, Recording, Whole, rate_in, with_sample_period

_TICK_NS = 0.001
_NUMBER = r'"?[-+]?[\d.,]+(?:[eE][-+]?\d+)?"?'
_UNITS = (("nano|ns", 1), ("micro|[uµμ]s", 1e3), ("milli|ms", 1e6), ("seconds|s|time", 1e9))


def _separator(rows: list[str]) -> str:
    sample = "\n".join(rows)
    return next(
        (each for each in ("\t", ";", "|") if each in sample), "," if "," in sample else " "
    )


def _cells(line: str, separator: str) -> list[str]:
    cells = next(csv.reader([line.strip()], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells[: -1 if cells[-1:] == [""] else None]]


def _unit_ns(title: str, hertz: float | None) -> float | None:
    """That of a time column with this title."""
    title = title.lower()
    if re.fullmatch(r"samples?( \w+)?", title):
        if not hertz:
            raise Mistake(
                "The file counts samples, but names no sample rate. Export times instead."
            )
        return 1e9 / hertz
    for unit, ns in _UNITS:
        if re.fullmatch(r"(.*[\[( ])?(" + unit + r")(seconds)?[\])]?", title):
            return ns
    return None


def _changed_rows(chunk: str) -> tuple[str, Whole | None, int]:
    """Rows of equal length are compared as text, which is much faster than reading them."""
    width = chunk.index("\n") + 1
    rows = numpy.frombuffer(chunk.encode("latin-1", "replace"), numpy.uint8)
    if len(rows) % width or numpy.any(rows[width - 1 :: width] != ord("\n")) or width == 1:
        return chunk, None, 0
    differing = numpy.flatnonzero(rows[width:] != rows[:-width]) // width + 1
    kept = numpy.concatenate(([0], differing))
    kept = kept[numpy.diff(kept, prepend=-1) > 0]
    return rows.reshape(-1, width)[kept].tobytes().decode("latin-1"), kept, len(rows) // width


def _numbers(chunk: str, separator: str, count: int) -> NDArray[numpy.float64]:
    if separator != ",":
        chunk = chunk.replace(",", ".")
    elif '"' in chunk:
        chunk = re.sub(r'"([-+]?\d*),(\d*(?:[eE][-+]?\d+)?)"', r"\1.\2", chunk)
    try:
        return numpy.loadtxt(
            io.StringIO(chunk.replace('"', "")),
            delimiter=separator.strip(" ") or None,
            usecols=range(count),
            ndmin=2,
        )
    except ValueError as error:
        cause = re.sub(r"(?s) at row.*", "", str(error))
        raise Mistake(f"A row of the file is cut or damaged ({cause}). Export it again.") from None


def read_table(first: str, others: Iterator[str], wanted: str | None) -> Recording:
    head = re.match(r"(?:[ \t]*(?:[;#].*|sep=.|META .*)?\n)*", first)
    comments, body = (head[0] if head else ""), first[head.end() if head else 0 :]
    hertz = rate_in(comments)
    lines = [line for line in body[:5000].split("\n")[:6] if line.strip()]
    if len(lines) < 2:
        raise Mistake("The file holds no samples. It must be a logic analyser's .sr, .vcd or .csv.")
    separator = _separator(lines[1:])
    titles, cells = _cells(lines[0], separator), _cells(lines[1], separator)
    if not all(re.fullmatch(_NUMBER, cell) for cell in cells):
        raise Mistake("The file is no recording. It must be a logic analyser's .sr, .vcd or .csv.")
    if all(re.fullmatch(_NUMBER, title) for title in titles) and set(titles) <= set("01"):
        titles = [""] * len(cells)
    else:
        body = body.lstrip().split("\n", 1)[1]
    if len(cells) != len(titles):
        raise Mistake(
            f"The header has {len(titles)} columns, and a row {len(cells)}. With decimal commas,"
            + " separate the columns by semicolons."
        )
    unit_ns = _unit_ns(titles[0], hertz)
    if unit_ns and hertz and "libsigrok" in comments and cells[0].isdecimal() and int(cells[0]):
        # It may name no unit, and adds up a period cut to a whole number. Its first row has one.
        per_sample = 1e9 / hertz / int(cells[0])
        if titles[0] == "Time" or 1 <= per_sample / unit_ns < 1.5:
            unit_ns = per_sample
    if not (unit_ns or hertz):
        raise Mistake("The file has no column of times, and names no sample rate. Export it again.")
    names = titles[1:] if unit_ns else titles
    listed = re.search(r"Channels \(\d+/\d+\): (.*)", comments)
    if set(names) <= {"", "logic"}:
        given = listed[1].strip().split(", ") if listed else []
        names = given if len(given) == len(names) else [f"Channel {at}" for at in range(len(names))]
    if not names:
        raise Mistake("The file has times, but no channel. Export the data line too.")

    collector, start, end = Collector(names, wanted), None, 0
    for chunk in filter(str.strip, chain([body], others)):
        text, kept, count = (chunk, None, 0) if unit_ns else _changed_rows(chunk.rstrip() + "\n")
        rows = _numbers(text, separator, len(titles))
        if not numpy.all(numpy.abs(rows) < 1e18 * _TICK_NS / (unit_ns or 1)):
            raise Mistake("The file has a time or a level that is no number. Export it again.")
        if unit_ns:
            ticks = numpy.rint(rows[:, 0] * (unit_ns / _TICK_NS)).astype(numpy.int64)
            if numpy.any(numpy.diff(ticks, prepend=ticks[0] if start is None else end) < 0):
                raise Mistake("The file's times run backwards. Export it again, and don't sort it.")
            start, end = int(ticks[0]) if start is None else start, int(ticks[-1])
        else:
            ticks = end + (numpy.arange(len(rows)) if kept is None else kept)
            end += count or len(rows)
        for column in collector.columns:
            levels = rows[:, column + bool(unit_ns)]
            if numpy.any((levels != 0) & (levels != 1)):
                raise Mistake(
                    f"{names[column]} has levels other than 0 and 1. Export it as digital."
                )
            collector.add(column, ticks, levels)
    channels = collector.channels()
    if hertz and not unit_ns:
        return Recording(channels, 1e9 / hertz, 1e9 / hertz, 0, end)
    if any(numpy.any(numpy.diff(each.edges) == 0) for each in channels):
        raise Mistake(
            "The file's times are rounded too much to tell pulses apart. Export it again."
        )
    has_end = all(end not in each.edges[-1:] for each in channels)
    recording = Recording(channels, _TICK_NS, 0, start or 0, end if has_end else None)
    return with_sample_period(recording, hertz, is_sampled=True)
