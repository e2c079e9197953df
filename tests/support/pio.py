# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``rp2pio`` and ``adafruit_rp1pio``, with the program run cycle by cycle in rp2040py."""

import sys
import time
from collections import defaultdict
from types import ModuleType

import digitalio
import microcontroller
import pytest


class Probe:
    """Records each pin's waveform. Time passes only in the emulator and in waits."""

    def __init__(self):
        self.machines = []
        self.waveforms = defaultdict(list)

    def wait(self, ns):
        for machine in self.machines:
            machine.hold(ns)


class _Emulated:
    def __init__(self, probe, program, hertz, first_pin, pin_count, state, threshold):
        from rp2040py.rp2040 import RP2040

        assert program.typecode == "H"
        self._probe, self._cycle_ns = probe, 1e9 / hertz
        self._pins = range(first_pin.id, first_pin.id + pin_count)
        self._chip = RP2040()
        self._block = block = self._chip.pio[0]
        for address, word in enumerate(program):
            block.instructions[address] = word
        self._machine = machine = block.machines[0]
        machine.exec_ctrl = len(program) - 1 << 12
        machine.shift_ctrl = threshold << 25 | 1 << 17  # autopull, shifting left
        machine.pin_ctrl = pin_count << 29 | first_pin.id << 10
        machine.restart()
        block.pin_values_changed(state, first_pin.id, pin_count)
        self.program = program
        probe.machines.append(self)
        self._feed([])

    def hold(self, ns):
        for pin in self._pins:
            self._probe.waveforms[pin].append((self._block.pin_values >> pin & 1, ns))

    def _feed(self, data):
        """Run until the machine stalls for want of data."""
        machine, pending = self._machine, list(data)[::-1]
        while pending or not machine.waiting:
            before = machine.cycles
            if pending and not machine.tx_fifo.full:
                machine.write_fifo(pending.pop() * 0x01010101)
            else:
                machine.step()
            self.hold((machine.cycles - before) * self._cycle_ns)

    def write(self, buffer):
        self._feed(buffer)

    def deinit(self):
        self._probe.machines.remove(self)


def _rp2pio(probe):
    class StateMachine(_Emulated):
        def __init__(
            self,
            program,
            frequency,
            *,
            first_sideset_pin,
            sideset_pin_count=1,
            initial_sideset_pin_state=0,
            auto_pull=False,
            pull_threshold=32,
            out_shift_right=True,
            user_interruptible=True,
        ):
            assert auto_pull and not out_shift_right and len(program) <= 32
            if len(probe.machines) == 8:
                raise RuntimeError("All state machines in use")
            digitalio.claim(first_sideset_pin, self)
            self.user_interruptible = user_interruptible
            # The firmware's divider has 8 fractional bits, and errs on the slow side.
            scaled = microcontroller.cpu.frequency * 256
            divider = scaled // frequency
            divider += bool(scaled % divider)
            self.frequency = scaled // divider
            super().__init__(
                probe,
                program,
                scaled / divider,
                first_sideset_pin,
                sideset_pin_count,
                initial_sideset_pin_state,
                pull_threshold,
            )

        def deinit(self):
            del digitalio.held[self._pins[0]]
            super().deinit()

    module = ModuleType("rp2pio")
    module.StateMachine = StateMachine
    module.pins_are_sequential = lambda pins: pins[0].id + 1 == pins[1].id
    return module


def _rp1pio(probe):
    class StateMachine(_Emulated):
        def __init__(
            self,
            assembled,
            frequency,
            *,
            init,
            first_sideset_pin,
            sideset_pin_count=1,
            auto_pull=False,
            pull_threshold=32,
            out_shift_right=True,
        ):
            assert auto_pull and not out_shift_right and len(assembled) <= 31
            assert 200_000_000 % frequency == 0, "its fractional divider is faulty"
            self.frequency = frequency
            super().__init__(
                probe, assembled, frequency, first_sideset_pin, sideset_pin_count, 0, pull_threshold
            )

    module = ModuleType("adafruit_rp1pio")
    module.StateMachine = StateMachine
    return module


def attach(monkeypatch, system_hz):
    """Give the stub board PIO: a Pi 5's at 200 MHz, else an RP2's."""
    pytest.importorskip("rp2040py", reason="the PIO emulator needs Python 3.10 or newer")
    probe = Probe()
    module = (_rp1pio if system_hz == 200_000_000 else _rp2pio)(probe)
    monkeypatch.setitem(sys.modules, module.__name__, module)
    monkeypatch.setattr(microcontroller.cpu, "frequency", system_hz)
    monkeypatch.setattr(microcontroller, "delay_us", lambda us: probe.wait(us * 1000))
    monkeypatch.setattr(time, "sleep", lambda seconds: None)
    return probe
