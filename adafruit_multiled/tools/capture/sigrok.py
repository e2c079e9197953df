# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The ``.sr`` files of sigrok and PulseView: a zip of raw samples."""

from __future__ import annotations

import configparser
import re
import zipfile
import zlib
from pathlib import Path

import numpy

from ..mistakes import Mistake
from .recording import CHUNK_BYTES, MOST_BYTES, Collector, Progress, Recording, rate_in, too_large

_MOST_METADATA_BYTES = 1 << 20


def read_sigrok(path: Path, wanted: str | None) -> Recording:
    try:
        with zipfile.ZipFile(path) as archive:
            return _read(archive, wanted)
    except (zipfile.BadZipFile, zlib.error, EOFError, configparser.Error, ValueError) as error:
        raise Mistake(f"{path} is cut or damaged ({error}). Save it again.") from None
    except (RuntimeError, NotImplementedError) as error:  # a password, or another compression
        raise Mistake(f"{path} can't be unpacked ({error}). Save it again as .sr.") from None


def _read(archive: zipfile.ZipFile, wanted: str | None) -> Recording:
    sizes = {each.filename: each.file_size for each in archive.infolist()}
    if "metadata" not in sizes:
        raise Mistake(
            "This zip is no sigrok recording. From Saleae's Logic or DSView, export CSV or VCD."
        )
    # A member is never unpacked past the size that it claims.
    if sum(sizes.values()) > MOST_BYTES or sizes["metadata"] > _MOST_METADATA_BYTES:
        raise too_large(f"unpacks to more than the limit of {MOST_BYTES >> 30} GB")
    metadata = configparser.ConfigParser(interpolation=None, strict=False)
    metadata.read_string(archive.read("metadata").decode("utf-8-sig", "replace"))
    device = dict(metadata.items("device 1"))
    probes = {
        int(key[5:]) - 1: name for key, name in device.items() if re.fullmatch(r"probe\d+", key)
    }
    if not probes:
        raise Mistake("The recording has no logic channel. Record the data line as a digital one.")
    rate, unit = device.get("samplerate", ""), int(device.get("unitsize", 1))
    hertz = rate_in(rate) or (rate.isdecimal() and int(rate))
    if not hertz:
        raise Mistake("The recording names no sample rate. Set one, and record again.")
    if not (0 < unit <= 16 and 0 <= min(probes) and max(probes) < 8 * unit):
        raise ValueError("its channels don't fit its samples")
    stem = re.escape(device.get("capturefile", "logic-1"))
    parts = {
        int(found[1] or 1): name
        for name in sizes
        if (found := re.fullmatch(stem + r"(?:-(\d+))?", name))
    }
    if sorted(parts) != list(range(1, len(parts) + 1)):
        raise ValueError("a part of its samples is missing")

    bits = sorted(probes)
    collector = Collector([probes[bit] for bit in bits], wanted)
    progress, done, rest = Progress(sum(sizes[name] for name in parts.values())), 0, b""
    for number in sorted(parts):
        with archive.open(parts[number]) as member:
            while data := member.read(CHUNK_BYTES):
                progress.add(len(data))
                data = rest + data
                count = len(data) // unit
                samples = numpy.frombuffer(data, numpy.uint8, count * unit).reshape(count, unit)
                rest = data[count * unit :]
                for byte in {bits[column] // 8 for column in collector.columns if count}:
                    own = [column for column in collector.columns if bits[column] // 8 == byte]
                    levels = samples[:, byte] & sum(1 << bits[column] % 8 for column in own)
                    changes = numpy.flatnonzero(
                        numpy.concatenate(([True], levels[1:] != levels[:-1]))
                    )
                    levels, changes = levels[changes], changes + done
                    for column in own:
                        collector.add(column, changes, levels & 1 << bits[column] % 8)
                done += count
    return Recording(collector.channels(), 1e9 / hertz, 1e9 / hertz, 0, done)
