# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A SAMD21's clocks, pins, SPI buses and DMA, and the flash chip on one of the buses."""

import struct

from unicorn import arm_const

from .processor import Processor

_PORT, _FAST_PORT, _OUTCLR, _OUTSET = 0x4100_4400, 0x6000_0000, 0x14, 0x18
_DMA, _DMA_DESCRIPTORS, _DMA_CHANNEL, _DMA_CONTROL, _DMA_FLAGS = 0x4100_4800, 0x34, 0x3F, 0x40, 0x4E
_BUSES, _BAUD, _FLAGS, _DATA = range(0x4200_0800, 0x4200_2000, 0x400), 0x0C, 0x18, 0x28
_RTC, _RTC_COUNT, _USB, _USB_SYNC = 0x4000_1400, 0x4000_1410, 0x4100_5000, 0x4100_5002
_EVENTS = 0x4200_0400
_FIXED = {
    0x4000_080C: 0xFFFF,  # every oscillator is ready
    0x4100_4008: 0x31000,  # the size of the internal flash
    0x4100_4014: 1,  # which is ready
    0x4100_4020: 0xFFFF,  # and not locked
    _DMA + _DMA_FLAGS: 2,  # a transfer is complete at once
}
_RESET_AT_ONCE = {_RTC, _USB, _DMA, _DMA + _DMA_CONTROL, _EVENTS, *_BUSES}


class FlashChip:
    """A GD25Q16C: each command runs from one select to the next."""

    IDENTIFY, READ, FAST_READ, PROGRAM, ERASE = 0x9F, 0x03, 0x0B, 0x02, 0x20

    def __init__(self, storage):
        self._storage, self.received = storage, bytearray()

    def exchange(self, data):
        before = len(self.received)
        self.received += data
        command, address = self.received[0], int.from_bytes(self.received[1:4], "big")
        past_header = before - (5 if command == self.FAST_READ else 4)
        part = slice(address + past_header, address + past_header + len(data))
        if command == self.IDENTIFY:
            return b"\x00\xc8\x40\x15"[before : before + len(data)]
        if command in (self.READ, self.FAST_READ) and past_header >= 0:
            return bytes(self._storage[part])
        if command == self.PROGRAM and past_header >= 0:
            self._storage[part] = data
        if command == self.ERASE and len(self.received) == 4:
            self._storage[address : address + 4096] = b"\xff" * 4096
        return bytes(len(data))


class SAMD21(Processor):
    model, hertz = arm_const.UC_CPU_ARM_CORTEX_M0, 48_000_000
    ram_size, flash_size, vectors = 0x8000, 0x40000, 0x2000

    def __init__(self, blocks, storage):
        super().__init__(blocks, storage)
        self._flash = FlashChip(storage)
        self._flash_bus = self._flash_select = self._last_lowered = self._dma_target = None
        self._answer = b""
        self._lowerings = []  # for each rise of a pin, how often it was lowered afterwards

    def read(self, address):
        if address == _RTC_COUNT:
            self._end_frame()  # neopixel_write looks at the clock before and after one
            return self.ticks(16384)
        if address == _USB_SYNC:  # it must be seen to rise, and then to fall
            self.store(address, self.register(address, 1) ^ 1, 1)
        if address in _RESET_AT_ONCE:
            return self.register(address) & ~1
        if address - _FLAGS in _BUSES:
            return 0b011 | 0b100 * bool(self._answer)
        if address - _DATA in _BUSES:
            answer, self._answer = self._answer, b""
            return answer[0] if answer else 0
        return _FIXED.get(address)

    def write(self, address, value):
        group, offset = divmod(address - (_FAST_PORT if address >= _FAST_PORT else _PORT), 0x80)
        if group in (0, 1) and offset in (_OUTCLR, _OUTSET):
            self._drive((group, value), offset == _OUTSET)
        elif address - _DATA in _BUSES:
            self._answer = self._exchange(address - _DATA, bytes([value & 0xFF]))
        elif address == _DMA + _DMA_CONTROL and value & 2:
            channel = self.register(_DMA + _DMA_CHANNEL, 1)
            self._transfer(self.register(_DMA + _DMA_DESCRIPTORS) + 16 * channel)

    def _drive(self, pin, high):
        if not high:
            self._last_lowered = pin
        if pin == self._flash_select:
            self._flash.received.clear()
        elif high:
            self._lowerings.append(0)
        elif self._lowerings:
            self._lowerings[-1] += 1

    def _end_frame(self):
        """neopixel_write lowers its pin late in every bit, and in a 0 early as well."""
        bits = "".join("1" if count == 1 else "0" for count in self._lowerings)
        if len(bits) >= 8:
            self.frames.append(int(bits, 2).to_bytes((len(bits) + 7) // 8, "big"))
        self._lowerings = []

    def _transfer(self, descriptor):
        """A descriptor holds the address after the end of its memory."""
        control, size, source, target = struct.unpack("<HHII", self.cpu.mem_read(descriptor, 12))
        if source - _DATA in _BUSES:
            self._dma_target = target - size
        elif target - _DATA in _BUSES:
            counts_up = control & 0x400
            data = self.cpu.mem_read(source - size, size) if counts_up else bytes(size)
            answer = self._exchange(target - _DATA, bytes(data))
            if self._dma_target:
                self.cpu.mem_write(self._dma_target, answer)
                self._dma_target = None

    def _exchange(self, bus, data):
        if self._flash_bus is None and data == bytes([FlashChip.IDENTIFY]):
            self._flash_bus, self._flash_select = bus, self._last_lowered
        if bus == self._flash_bus:
            return self._flash.exchange(data)
        self.spi.append((24_000_000 / (self.register(bus + _BAUD, 1) + 1), data))
        return bytes(len(data))
