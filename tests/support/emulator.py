# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Running a program on real CircuitPython, in an emulated RP2040. MULTILED_UF2 names the build."""

import json
import os
import struct
import tempfile
import textwrap
from pathlib import Path

from .firmware import fill_drive, quietly

MAIN = Path(__file__).parents[1] / "emulator" / "main.js"
NOT_DRIVEN = 2
# code.py also runs at power-up, where compiling a long program would keep USB from starting.
STARTER = """\
import supervisor
if supervisor.runtime.run_reason != supervisor.RunReason.STARTUP:
    exec(open("program.py").read())
"""
PRELUDE = """\
import microcontroller
import adafruit_multiled as leds
def GP(number): return getattr(microcontroller.pin, "GPIO%d" % number)
"""


class Run:
    def __init__(self, result):
        self.lines, self._edges = result["lines"], result["edges"]
        assert result["ended"] and "Traceback" not in "".join(self.lines), "\n".join(self.lines)

    def driven(self, pin):
        """The waveform, as (level, ns), of each stretch in which the pin is driven."""
        edges = [(ns, level) for ns, number, level in self._edges if number == pin]
        stretches = [[]]
        for (ns, level), (until, _) in zip(edges, edges[1:] + [(edges[-1][0] + 10**7, None)]):
            if level != NOT_DRIVEN:
                stretches[-1].append((level, until - ns))
            elif stretches[-1]:
                stretches.append([])
        return list(filter(None, stretches))

    def at_rest_when_floating(self, pin):
        """One waveform. neopixel_write lets go of its pin for a moment around each frame."""
        return [piece for stretch in self.driven(pin) for piece in [*stretch, (0, 1)]]


def run_on_firmware(program, how="--source", files=None, prelude=PRELUDE, libraries=()):
    """`how` is as for `fill_drive`. `files` are more for the drive, by name."""
    from rp2040py.device.bootrom import BOOTROM_B1

    with tempfile.TemporaryDirectory() as name:
        rom, drive, result = (Path(name, each) for each in ("rom.bin", "drive.img", "result.json"))
        rom.write_bytes(struct.pack(f"<{len(BOOTROM_B1)}I", *BOOTROM_B1))
        quietly("mkfs.fat", "-C", "-s", 1, "-n", "CIRCUITPY", drive, 1024)
        programs = {"code.py": STARTER, "program.py": prelude + textwrap.dedent(program)}
        fill_drive(drive, programs | (files or {}), how, ["neopixel", *libraries])
        quietly("node", MAIN, os.environ["MULTILED_UF2"], rom, drive, result)
        return Run(json.loads(result.read_text()))
