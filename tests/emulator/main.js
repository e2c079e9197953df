// SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
// SPDX-License-Identifier: MIT
// Usage: node main.js FIRMWARE.uf2 BOOTROM.bin DRIVE.img RESULT.json
// Boots, restarts code.py once the console is attached, and records its output and every pin.
const fs = require("fs");
const { Simulator } = require("rp2040js");
const { attachConsole } = require("./console");
const { loadFlash } = require("./flash");
const { recordPins } = require("./pins");
const { clockPIO } = require("./pio");

const LONGEST_RUN_NS = 120e9;
const MOST_EDGES = 8e6; // a state machine may go on by itself while the program hangs
const [firmware, bootrom, drive, resultFile] = process.argv.slice(2);

const { rp2040: chip, clock } = new Simulator();
const quiet = () => {};
chip.logger = { debug: quiet, info: quiet, warn: quiet, error: quiet };

let cycleNs = 8;
chip.addClockListener((hertz) => (cycleNs = 1e9 / hertz));

loadFlash(chip, fs.readFileSync(firmware), fs.readFileSync(bootrom), fs.readFileSync(drive));
clockPIO(chip, clock, () => cycleNs);
const edges = recordPins(chip, clock);
let ended = false;
const lines = attachConsole(chip, clock, {
  onStart: () => (edges.length = 0),
  onEnd: () => (ended = true),
});

// As after a debugger's reset, which skips the wait for safe mode.
const RESET_REGISTERS = 0x40064;
chip.peripherals[RESET_REGISTERS].readUint32 = (offset) => (offset === 8 ? 1 << 20 : 0x10b1);

const { core } = chip;
core.PC = 0x10000000;
core.SP = 0x20041f00;
while (!ended && clock.nanos < LONGEST_RUN_NS && edges.length < MOST_EDGES) {
  if (core.waiting) {
    clock.tick(clock.nanosToNextAlarm || 1000);
    if (core.interruptsUpdated && core.checkForInterrupts()) core.waiting = false;
  } else {
    clock.tick(core.executeInstruction() * cycleNs);
  }
}
fs.writeFileSync(resultFile, JSON.stringify({ ended, lines, edges }));
