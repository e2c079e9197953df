// SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
// SPDX-License-Identifier: MIT
// The flash chip, which rp2040js lacks: its content, and the boot ROM's two calls that change it.
const FLASH_START = 0x10000000;
const DRIVE_OFFSET = 0x100000;
const ROM_FUNCTION_TABLE = 0x14;
const BREAKPOINT = 0xbe00;
const RETURN = 0x4770;
const TRAPS = { RE: 1, RP: 2 }; // range erase, range program

function loadFlash(chip, uf2, bootrom, drive) {
  chip.loadBootrom(new Uint32Array(new Uint8Array(bootrom).buffer));
  for (let block = 0; block < uf2.length; block += 512) {
    const [address, length] = [uf2.readUInt32LE(block + 12), uf2.readUInt32LE(block + 16)];
    chip.flash.set(uf2.subarray(block + 32, block + 32 + length), address - FLASH_START);
  }
  chip.flash.set(drive, DRIVE_OFFSET);

  const rom = new Uint16Array(chip.bootrom.buffer);
  for (let entry = rom[ROM_FUNCTION_TABLE / 2] / 2; rom[entry]; entry += 2) {
    const trap = TRAPS[String.fromCharCode(rom[entry] & 0xff, rom[entry] >> 8)];
    if (trap) rom.set([BREAKPOINT | trap, RETURN], rom[entry + 1] >> 1);
  }
  chip.onBreak = (trap) => {
    const [offset, second, third] = chip.core.registers;
    if (trap === TRAPS.RE) {
      chip.flash.fill(0xff, offset, offset + second);
    } else if (trap === TRAPS.RP) {
      for (let at = 0; at < third; at++) chip.flash[offset + at] = chip.readUint8(second + at);
    } else {
      throw new Error(`The firmware crashed at 0x${chip.core.PC.toString(16)}`);
    }
  };
}

module.exports = { loadFlash };
