# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The CSV of Saleae, a row for each change, and of sigrok, a row for each sample."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy
from numpy.typing import NDArray

from ..mistakes import Mistake
from .recording import Collector, Recording, Whole, rate_in, with_sample_period

_TICK_NS = 0.001
_UNITS = (
    ("pico|ps", 1e-3),
    ("nano|ns", 1),
    ("micro|[uµμ]s", 1e3),
    ("milli|ms", 1e6),
    ("seconds?|s|time", 1e9),
)


_REMARK = r'"?(;|#(?!DIV/|N/A|[A-Z]+[!?])|sep=|META )'  # but not a spreadsheet's error
_VOLTS = "Volts, as an oscilloscope saves them, are not read: use a logic analyser's export."
_THOUSANDS = "If its numbers have commas between thousands, save it without them."


def _separator(row: str) -> str:
    return next((each for each in "\t;|," if each in row), " " if " " in row.strip() else ",")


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
    if (
        not chunk.lstrip('" ')[:1].isdecimal()
        or len(rows) % width
        or numpy.any(rows[width - 1 :: width] != ord("\n"))
        or width == 1
    ):
        return chunk, None, 0
    differing = numpy.flatnonzero(rows[width:] != rows[:-width]) // width + 1
    kept = numpy.concatenate(([0], differing))
    kept = kept[numpy.diff(kept, prepend=-1) > 0]
    return rows.reshape(-1, width)[kept].tobytes().decode("latin-1"), kept, len(rows) // width


def _numbers(chunk: str, separator: str, count: int) -> NDArray[numpy.float64]:
    chunk = chunk.replace("X", "nan")  # Saleae's mark for a channel without data
    if re.search(r"\d,\d{3}[.,]\d" if separator != "," else r'"\d+,\d{3}[.,]\d+"', chunk):
        raise Mistake("The file's numbers have commas between thousands. Save it without them.")
    if separator != ",":
        chunk = chunk.replace(",", ".")
    elif '"' in chunk:
        chunk = re.sub(r'"([-+]?\d+),(\d+(?:[eE][-+]?\d+)?)"', r"\1.\2", chunk)
    chunk = re.sub(r"\n[ \t,;|.]+(?=\n)", "", chunk)  # a spreadsheet's empty rows
    try:
        return numpy.loadtxt(
            io.StringIO(chunk.replace('"', "")),
            delimiter=separator.strip(" ") or None,
            usecols=range(count),
            ndmin=2,
            comments=None,  # or a spreadsheet's #DIV/0! would drop its row
        )
    except ValueError as error:
        cause = re.sub(r"(?s) at row.*", "", str(error))
        raise Mistake(
            f"A row of the file is cut or damaged ({cause[:120]}). Export it again, as it is."
        ) from None


class _Header(NamedTuple):
    separator: str
    names: list[str]  # of the channels
    time_column: int | None
    unit_ns: float
    hertz: float | None
    size: int  # in characters


def _read_header(text: str) -> _Header:
    """It ends at the first row of numbers. A spreadsheet may have added to it, or quoted it."""
    rows = re.finditer(r'(?m)^ *"?[-+]?[\d.,]{0,40}\d[-+\d.,;|\t"eEX ]*$', text[:20_000])
    row, second = next(rows, None), next(rows, None)
    if re.search(r"(?im)^.*(\bvolts?\b|\bincrement\b)", text[: row.start() if row else 2000]):
        raise Mistake(_VOLTS)
    if "data[hex]" in text[:2000].lower():
        raise Mistake("The file has all channels in one column. Export one column for each bit.")
    if row and row[0].startswith("0,1,2"):  # an old sigrok's names for its channels
        row, second = second, next(rows, None)
    if not row and re.search(r'(?m)^"?\d[^\n]{0,40}[,;\t] *"?[01]\b', text[:2000]):
        raise Mistake(
            "The file's rows have text beside the numbers. Remove any unit or added column."
        )
    if not row:
        raise Mistake(
            "The file is no recording: it has no rows of samples. Give a .sr, .vcd or .csv."
        )
    separator = _separator(row[0])
    count, lines = len(_cells(row[0], separator)), text[: row.start()].splitlines()
    hertz = rate_in(" ".join(line for line in lines if "rate" in line.lower()))
    headers = [line for line in lines if line.strip() and not re.match(_REMARK, line)]
    titles = [_cells(line, separator) for line in headers] or [[""] * count]
    fitting = [each for each in titles if len(each) == count]
    if not fitting:
        raise Mistake(
            f"The header has {len(titles[-1])} columns, and a row {count}. Remove any column that"
            + " was added. With decimal commas, separate the columns by semicolons. "
            + _THOUSANDS
        )
    if len(titles) > 1 and titles[-1][-1:] in (["0"], ["1"]):
        raise Mistake(f"The file's first row is damaged: {headers[-1][:40]!r}. Export it again.")
    names = fitting[0]
    starts = [_cells(each[0], separator)[0] for each in (row, second) if each]
    if not names[0] and any(each.isdecimal() and each not in ("0", "1") for each in starts):
        names[0] = "Time"  # sigrok, without labels
    units = [_unit_ns(name, hertz) for name in names]
    time_column = next((at for at, unit in enumerate(units) if unit), None)
    unit_ns = 1e9 / hertz if hertz else None
    if time_column is not None:
        title, named = names.pop(time_column), units[time_column]
        times = [_cells(each[0], separator)[time_column:][:1] for each in (row, second) if each]
        first = next((each for (each,) in filter(None, times) if each != "0"), "")[:18]
        if title == "Time" and first.isdecimal():
            named = 1  # sigrok counts whole nanoseconds
        # sigrok may name no unit, and adds up a period that is cut to a whole number. Its first row
        # that is not at 0 has one such period.
        counted = unit_ns / int(first) if unit_ns and first.isdecimal() and int(first) else 0
        is_counted = counted and named and (title == "Time" or 1 <= counted / named < 1.5)
        unit_ns = counted if is_counted else named
    if not unit_ns:
        raise Mistake("The file has no column of times, and names no sample rate. Export it again.")
    if not names:
        raise Mistake("The file has times, but no channel. Export the data line too.")
    if set(names) <= {"", "logic"}:
        listed = re.search(r"(?i)channels \S+: (.*)", "\n".join(lines))
        given = re.findall(r'[^,;\t" ](?:[^,;\t"]*[^,;\t" ])?', listed[1] if listed else "")
        names = given if len(given) == len(names) else [f"Channel {at}" for at in range(len(names))]
    return _Header(separator, names, time_column, unit_ns, hertz, row.start())


def read_table(first: str, others: Iterator[str], wanted: str | None) -> Recording:
    separator, names, time_column, unit_ns, hertz, size = _read_header(first)
    has_times = time_column is not None
    collector, start, end = Collector(names, wanted), None, 0
    for chunk in filter(str.strip, chain([first[size:]], others)):
        text, kept, count = (chunk, None, 0) if has_times else _changed_rows(chunk.rstrip() + "\n")
        rows = _numbers(text, separator, len(names) + has_times)
        if time_column is not None:
            times, rows = rows[:, time_column], numpy.delete(rows, time_column, 1)
            if not numpy.all(numpy.abs(times) < 1e18 * _TICK_NS / unit_ns):
                raise Mistake("The file has a time that is no number. Export it again.")
            ticks = numpy.rint(times * (unit_ns / _TICK_NS)).astype(numpy.int64)
            if numpy.any(numpy.diff(ticks, prepend=ticks[0] if start is None else end) < 0):
                raise Mistake(
                    "The file's times run backwards. Export it again, and don't sort it. "
                    + _THOUSANDS
                )
            start, end = int(ticks[0]) if start is None else start, int(ticks[-1])
        else:
            ticks = end + (numpy.arange(len(rows)) if kept is None else kept)
            if kept is not None and len(kept) != len(rows):
                raise Mistake("The file has empty rows between its samples. Export it again.")
            end += count or len(rows)
        for column in collector.columns[:]:
            is_known = ~numpy.isnan(rows[:, column])
            levels = rows[is_known, column]
            if numpy.all((levels == 0) | (levels == 1)):
                collector.add(column, ticks[is_known], levels)
                continue
            words = f"{collector.names[column]} has levels other than 0 and 1."
            if len(collector.columns) == 1:
                raise Mistake(f"{words} Export it as digital. {_VOLTS}")
            print("Left out:", words)
            collector.columns.remove(column)
    channels = collector.channels()
    if hertz and not has_times:
        return Recording(channels, 1e9 / hertz, 1e9 / hertz, 0, end)
    if any(numpy.any(numpy.diff(each.edges) == 0) for each in channels):
        raise Mistake(
            "The file's times are rounded too much to tell pulses apart. Export it again."
        )
    has_end = all(end not in each.edges[-1:] for each in channels)
    recording = Recording(channels, _TICK_NS, 0, start or 0, end if has_end else None)
    return with_sample_period(recording, hertz, is_sampled=True)
