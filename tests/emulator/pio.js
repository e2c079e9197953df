// SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
// SPDX-License-Identifier: MIT
// rp2040js steps its PIO without a clock. This adds the divider, delays, stalls and FIFO joining.
const CTRL = 0;
const FIRST_MACHINE_REGISTER = 0xc8;
const SHIFTCTRL = 8;
const JOIN_TX = 1 << 30;

function clockMachine(block, machine, clock, cycleNs) {
  // Cycles are counted from one moment, so that a fractional divider's errors don't add up.
  let origin = 0;
  let systemCycles = 0;
  let scheduled = false;
  let stepping = false;

  const alarm = clock.createAlarm(() => {
    scheduled = false;
    if (!machine.enabled) return;
    const before = machine.cycles;
    stepping = true;
    machine.step();
    stepping = false;
    block.checkChangedPins();
    if (!machine.waiting) stepAfter(machine.cycles - before);
  });

  function stepAfter(cycles) {
    systemCycles += cycles * ((machine.clockDivInt || 65536) + machine.clockDivFrac / 256);
    scheduled = true;
    alarm.schedule(Math.max(0, origin + Math.floor(systemCycles) * cycleNs() - clock.nanos));
  }

  function startAfter(cycles) {
    [origin, systemCycles] = [clock.nanos, 0];
    stepAfter(cycles);
  }

  const clearStall = () => (block.txStall &= ~(1 << (24 + machine.index)));
  const { checkWait, restart, writeUint32 } = Object.getPrototypeOf(machine);
  const Fifo = machine.txFIFO.constructor;

  machine.checkWait = () => {
    if (!machine.waiting || !(machine.enabled || stepping)) return;
    checkWait.call(machine);
    if (!machine.waiting && !stepping) {
      block.checkChangedPins();
      startAfter(2 + Math.max(0, machine.waitDelay));
    }
  };
  machine.restart = () => {
    restart.call(machine);
    clearStall();
  };
  machine.writeUint32 = (offset, value) => {
    if (offset === SHIFTCTRL && (value ^ machine.shiftCtrl) >>> 30) {
      machine.txFIFO = new Fifo(value & JOIN_TX ? 8 : 4);
      machine.rxFIFO = new Fifo(value >>> 31 ? 8 : 4);
      machine.updateDMATx();
      machine.updateDMARx();
    }
    writeUint32.call(machine, offset, value);
  };

  return function followEnableBit() {
    if (!machine.enabled) {
      alarm.cancel();
      scheduled = false;
      clearStall();
    } else if (machine.waiting) {
      machine.checkWait();
    } else if (!scheduled) {
      startAfter(1);
    }
  };
}

function clockPIO(chip, clock, cycleNs) {
  for (const block of chip.pio) {
    block.run = () => {};
    const followers = block.machines.map((machine) => clockMachine(block, machine, clock, cycleNs));
    const write = block.writeUint32.bind(block);
    block.writeUint32 = (offset, value) => {
      write(offset, value);
      if (offset === CTRL) followers.forEach((follow) => follow());
      if (offset === CTRL || offset >= FIRST_MACHINE_REGISTER) block.checkChangedPins();
    };
  }
}

module.exports = { clockPIO };
