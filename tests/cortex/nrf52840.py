# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An nRF52840's clock, PWM and QSPI flash. It has no SoftDevice."""

import struct

import unicorn
from unicorn import arm_const

from .processor import PC, R0, Processor

_PWMS = (0x4001_C000, 0x4002_1000, 0x4002_2000, 0x4002_D000)
_START_SEQUENCE, _PERIOD, _SEQUENCE, _PINS = 0x008, 0x508, 0x520, 0x560
_QSPI, _READ, _WRITE, _ERASE = 0x4002_9000, 0x004, 0x008, 0x00C
_READ_TASK, _WRITE_TASK, _ERASE_TASK, _COMMAND, _REPLY = 0x504, 0x510, 0x51C, 0x634, 0x638
_FLASH_REPLIES = {0x9F: 0x1540C8, 0x35: 2}  # a GD25Q16C, with its four lines enabled
_RTC_COUNT = 0x4002_4504
_FIXED = {
    0x1000_0010: 4096,  # the size of a page of the internal flash
    0x4001_E400: 1,  # which is ready
    _QSPI + 0x604: 8,  # as is the external one
    0x5000_0510: -1,  # no button is pressed
    0x5000_0810: -1,
}
_ASK_IF_ENABLED, _NOT_ENABLED = b"\x12\xdf", 2


class NRF52840(Processor):
    model, hertz = arm_const.UC_CPU_ARM_CORTEX_M4, 64_000_000
    ram_size, flash_size, vectors = 0x40000, 0x100000, 0x26000

    def __init__(self, blocks, storage):
        super().__init__(blocks, storage)
        for pwm in _PWMS:
            for channel in range(4):
                self.store(pwm + _PINS + 4 * channel, 0xFFFF_FFFF)  # no pin
        self.cpu.hook_add(unicorn.UC_HOOK_INTR, self._call_soft_device)

    def _call_soft_device(self, cpu, number, _):
        assert number == 2, f"exception {number} at {cpu.reg_read(PC):#x}"
        if cpu.mem_read(cpu.reg_read(PC) - 2, 2) == _ASK_IF_ENABLED:
            cpu.mem_write(cpu.reg_read(R0), b"\0")
            cpu.reg_write(R0, 0)
        else:
            cpu.reg_write(R0, _NOT_ENABLED)

    def _words(self, address, count):
        return [self.register(address + 4 * at) for at in range(count)]

    def read(self, address):
        if address == _QSPI + _REPLY:
            return _FLASH_REPLIES.get(self.register(_QSPI + _COMMAND, 1), 0)
        if address == _RTC_COUNT:
            return self.ticks(32768)
        is_event = address >> 20 == 0x400 and address & 0xF00 == 0x100
        return 1 if is_event else _FIXED.get(address)  # whatever is waited for has happened

    def write(self, address, value):
        if address == _QSPI + _READ:
            source, target, size = self._words(_QSPI + _READ_TASK, 3)
            self.cpu.mem_write(target, bytes(self.storage[source : source + size]))
        elif address == _QSPI + _WRITE:
            target, source, size = self._words(_QSPI + _WRITE_TASK, 3)
            self.storage[target : target + size] = self.cpu.mem_read(source, size)
        elif address == _QSPI + _ERASE:
            start = self.register(_QSPI + _ERASE_TASK)
            self.storage[start : start + 4096] = b"\xff" * 4096
        elif address - _START_SEQUENCE in _PWMS:
            self._play(address - _START_SEQUENCE)

    def _play(self, pwm):
        """neopixel_write gives each bit 20 ticks, and ends with two that have no pulse."""
        if self.register(pwm + _PERIOD) == 20:
            source, count = self._words(pwm + _SEQUENCE, 2)
            highs = struct.unpack(f"<{count}H", self.cpu.mem_read(source, 2 * count))
            bits = "".join("01"[high & 0x7FFF > 8] for high in highs if high & 0x7FFF)
            self.frames.append(int(bits, 2).to_bytes(len(bits) // 8, "big"))
