# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Time and memory for a large show and a long recording."""

import os
import random
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

from . import ROOT, use_null_sinks

use_null_sinks()
sys.path.insert(0, str(ROOT / "tests"))

import board  # noqa: E402
import numpy  # noqa: E402
from support.recordings import bits_of, sampled, write_sr  # noqa: E402
from support.shows import fseq  # noqa: E402

from adafruit_multiled import WS2812B, Join, Player  # noqa: E402

from .measure import OPTIONS, print_table, verdict  # noqa: E402

PEAK = "import re; print(re.search(r'VmHWM:\\s*(\\d+)', open('/proc/self/status').read())[1])"


def show(path: Path, packing: str) -> list[str]:
    # Short runs of equal levels, which pack about as well as real shows do.
    frames = [
        bytes(numpy.repeat(bytearray(random.Random(at).randbytes(22_500)), 4)) for at in range(120)
    ]
    path.write_bytes(fseq(frames, packing=packing, per_block=30))
    strips = [WS2812B(board.Pin(100 + at), 3000, **OPTIONS) for at in range(10)]
    figures = []
    for is_traced in (False, True):
        if is_traced:
            tracemalloc.start()
        with Player(Join(*strips), path) as player:
            player.poll()
            tracemalloc.reset_peak()
            start, held = time.process_time(), tracemalloc.get_traced_memory()[0]
            while not player.done:
                time.sleep(0.005)
                player.poll()
            figures += [
                (time.process_time() - start) / 3,
                tracemalloc.get_traced_memory()[1] - held,
            ]
    tracemalloc.stop()
    for strip in strips:
        strip.deinit()
    return [
        packing or "none",
        f"{figures[0]:.1%}",
        f"{figures[3] / 1e6:.1f}",
        "10% " + verdict(figures[0] < 0.1),
    ]


def capture(path: Path, millions: int) -> list[str]:
    frame = bits_of(random.Random(1).randbytes(900), (313, 937, 833, 417)) + [(0, 400_000)]
    write_sr(path, numpy.resize(sampled(frame, 24e6), millions * 1_000_000), 24e6)
    program = f"from adafruit_multiled.tools.cli import main; main(); {PEAK}"
    start = time.monotonic()
    command = [sys.executable, "-c", program, "check", "WS2812B", "--capture", str(path)]
    megabytes = int(subprocess.check_output(command, cwd=ROOT).split()[-1]) / 1024
    seconds = time.monotonic() - start
    target = "5 s, 300 MB " + verdict(seconds < 5 and megabytes < 300)
    return [str(millions), f"{seconds:.1f}", f"{megabytes:.0f}", target * (millions == 60)]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        rows = [["Compression", "Share of a core", "Growth, MB", "Target"]]
        rows += [show(Path(folder, "a.fseq"), packing) for packing in ("", "zlib", "zstd")]
        print_table("Playing 30,000 pixels at 40 frames a second", rows)
        if os.path.exists("/proc/self/status"):
            rows = [["Million samples", "Seconds", "Peak, MB", "Target"]]
            rows += [capture(Path(folder, "a.sr"), millions) for millions in (30, 60, 120)]
            print_table("Judging a recording of 16 channels at 24 MHz", rows)


if __name__ == "__main__":
    main()
