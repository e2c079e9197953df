# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A Cortex-M with memory, plain registers and a console."""

import re
import struct

import unicorn
from unicorn import arm_const

RAM = 0x2000_0000
R0, R1, LR = arm_const.UC_ARM_REG_R0, arm_const.UC_ARM_REG_R1, arm_const.UC_ARM_REG_LR
PC, SP = arm_const.UC_ARM_REG_PC, arm_const.UC_ARM_REG_SP

_STEP = 1000  # instructions between looks at the processor
_MOST_INSTRUCTIONS = 2_000_000_000
_WAIT_FOR_INTERRUPT = b"\x30\xbf"
_FIRST_OUTPUT = b"\x1b[2K\x1b[0G"
_PERIPHERALS = ((0x0080_0000, 0x1F00_0000), (0x4000_0000, 0xBF00_0000))


class Processor:
    """A register keeps what is written, unless a subclass's `read` or `write` knows better."""

    model = hertz = ram_size = flash_size = vectors = None

    def __init__(self, blocks, storage):
        self.storage = storage  # the external flash chip
        self.frames = []  # the bytes of each neopixel_write
        self.spi = []  # each write to a bus: its clock, and its bytes
        self._registers = {}
        self._text = b""
        self._instructions = self._skipped = 0
        self._is_booting, self._has_ended = True, False
        flash = bytearray(b"\xff" * self.flash_size)
        for address, content in blocks:
            flash[address : address + len(content)] = content
        cpu = self.cpu = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB)
        cpu.ctl_set_cpu_model(self.model)
        cpu.mem_map(0, self.flash_size)
        cpu.mem_write(0, bytes(flash))
        cpu.mem_map(RAM, self.ram_size)
        for start, size in _PERIPHERALS:
            cpu.mmio_map(start, size, self._on_read, start, self._on_write, start)
        self._greeting = flash.index(_FIRST_OUTPUT + b"\0"), len(_FIRST_OUTPUT)
        self._callers, self._console = set(), None

    @property
    def lines(self):
        """What code.py printed."""
        text = re.sub(r"\x1b\].*?\x1b\\", "", self._text.decode(errors="replace"))
        return text.split("Code done running")[0].strip().splitlines()

    def register(self, address, size=4):
        return int.from_bytes(
            bytes(self._registers.get(address + at, 0) for at in range(size)), "little"
        )

    def store(self, address, value, size=4):
        self._registers.update(enumerate(value.to_bytes(8, "little")[:size], address))

    def ticks(self, hertz):
        """An instruction counts as a cycle. While booting, each look skips a millisecond."""
        self._skipped += self.hertz // 1000 * self._is_booting
        return (self._instructions + self._skipped) * hertz // self.hertz

    def _on_read(self, cpu, offset, size, start):
        value = self.read(start + offset)
        return self.register(start + offset, size) if value is None else value % (1 << 8 * size)

    def _on_write(self, cpu, offset, size, value, start):
        self.store(start + offset, value, size)
        self.write(start + offset, value)

    def _look_for_console(self, cpu, address, size, _):
        """A UF2 has no symbols. The console is the last function to be handed the first output."""
        if (cpu.reg_read(R0), cpu.reg_read(R1)) == self._greeting:
            if cpu.reg_read(LR) not in self._callers:
                self._callers.add(cpu.reg_read(LR))
                self._console = address

    def _on_output(self, cpu, address, size, _):
        self._text += cpu.mem_read(cpu.reg_read(R0), cpu.reg_read(R1))
        if self._text.endswith(b"code.py output:\r\n"):
            self._text, self._is_booting = b"", False
            del self.frames[:], self.spi[:]  # the status LED's
        self._has_ended = any(end in self._text[-80:] for end in (b"Code done", b"safe mode"))

    def _step(self, pc):
        assert self._instructions < _MOST_INSTRUCTIONS, f"It never ended: {self.lines}"
        self.cpu.emu_start(pc | 1, 0xFFFF_FFFE, count=_STEP)
        pc = self.cpu.reg_read(PC)
        self._instructions += _STEP
        if self.cpu.mem_read(pc - 2, 2) == _WAIT_FOR_INTERRUPT:
            self._skipped += self.hertz // 1000
        return pc

    def run(self):
        cpu = self.cpu
        stack, pc = struct.unpack("<II", cpu.mem_read(self.vectors, 8))
        cpu.reg_write(SP, stack)
        search = cpu.hook_add(unicorn.UC_HOOK_BLOCK, self._look_for_console)
        while not self._console:
            pc = self._step(pc)
        cpu.hook_del(search)
        cpu.hook_add(unicorn.UC_HOOK_CODE, self._on_output, None, self._console, self._console)
        cpu.ctl_flush_tb()
        while not self._has_ended:
            pc = self._step(pc)
