# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The PIO programs, as machine words.

They use only mandatory side-set and autopull, which ``rp2pio`` and ``adafruit_rp1pio`` share.
Each stalls on its first ``out``, with the line at rest.
"""

from __future__ import annotations

from array import array

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...contracts import Pulses

NOP = 0xA042
_JMP = 0x0000
_JMP_IF_X_ZERO = 0x0020
_JMP_X_DOWN = 0x0040  # jump unless X is zero, and count it down
_JMP_IF_Y_ZERO = 0x0060
_OUT_X = 0x6020
_OUT_Y = 0x6040
_SET_X = 0xE020
_SET_Y = 0xE040
_JMP_Y_DOWN = 0x0080
_IN_X_5 = 0x4025
_Y_FROM_ISR = 0xA046


class _Assembler:
    def __init__(self, pins: int, idle_high: bool) -> None:
        self.words = array("H")
        self.mask = (1 << pins) - 1
        self.flip = self.mask if idle_high else 0
        self.shift = 13 - pins
        self.longest = 32 >> pins  # cycles that one instruction can last

    def emit(self, opcode: int, active: int, cycles: int = 1) -> int:
        """Add an instruction that leaves the `active` pins away from rest. Return its address."""
        if cycles < 1:
            raise ValueError("pulse too short for this program")
        side = ((active & self.mask) ^ self.flip) << self.shift
        while cycles > self.longest:
            # Waiting first lets the instruction be a jump.
            wait = min(self.longest, cycles - 1)
            self.words.append(NOP | side | (wait - 1) << 8)
            cycles -= wait
        self.words.append(opcode | side | (cycles - 1) << 8)
        return len(self.words) - 1

    def land(self, jump: int) -> None:
        """Aim an earlier jump at the next instruction."""
        self.words[jump] |= len(self.words) & 31


def plain_program(counts: Pulses, idle_high: bool) -> array[int]:
    """Sends each bit of the bytes written. `counts` are the four pulses in cycles."""
    t0h, t0l, t1h, t1l = counts
    code = _Assembler(1, idle_high)
    rest = min(t0l, t1l) - 1
    code.emit(_OUT_X | 1, 0, rest)
    if_zero = code.emit(_JMP_IF_X_ZERO, 1, t0h)
    code.emit(NOP, 1, t1h - t0h)
    code.emit(_JMP, 0, t1l - rest)
    code.land(if_zero)
    code.emit(NOP, 0, t0l - rest)
    return code.words


def repeating_program(counts: Pulses, idle_high: bool, reset_cycles: int) -> array[int]:
    """As `plain_program`, but it counts a frame's bits, and then makes the reset itself.

    Run `bit_count` first.
    """
    t0h, t0l, t1h, t1l = counts
    code = _Assembler(1, idle_high)
    rest = min(t0l, t1l) - 2
    code.emit(_Y_FROM_ISR, 0)
    next_bit = len(code.words)
    code.emit(_OUT_X | 1, 0, rest)
    if_zero = code.emit(_JMP_IF_X_ZERO, 1, t0h)
    code.emit(NOP, 1, t1h - t0h)
    if_one = code.emit(_JMP, 0, t1l - rest - 1)
    code.land(if_zero)
    code.emit(NOP, 0, t0l - rest - 1)
    code.land(if_one)
    code.emit(_JMP_Y_DOWN | next_bit, 0)
    rounds = reset_cycles // (32 * code.longest) + 1
    if rounds > 32:
        raise ValueError("reset too long for this program")
    code.emit(_SET_Y | rounds - 1, 0)
    each_round = code.emit(_SET_X | 31, 0)
    code.emit(_JMP_X_DOWN | len(code.words) & 31, 0, code.longest)
    code.emit(_JMP_Y_DOWN | each_round, 0)
    return code.words


def bit_count(bits: int, idle_high: bool) -> array[int]:
    """Instructions that put a frame's length into the ISR, five bits at a time."""
    code = _Assembler(1, idle_high)
    for shift in (10, 5, 0):
        code.emit(_SET_X | bits - 1 >> shift & 31, 0)
        code.emit(_IN_X_5, 0)
    return code.words


# `tagged_program` reads these four bits for each bit that it sends, the highest first.
WAIT_FIRST = 8
BACKUP_ONLY = 4
DATA_BIT = 2
BACKUP_BIT = 1


def tagged_program(
    counts: Pulses, idle_high: bool, data: int, backup: int, gap_cycles: int, tag_bits: int
) -> array[int]:
    """Sends on two pins at once, or with gaps, or both. A 0 and a 1 must be equally long.

    `data` and `backup` are the pins' side-set masks; `backup` is 0 if there is no such pin.
    `tag_bits` is 4, or 8 if four zeros come before each tag.
    """
    start, _, t1h, rest = counts
    middle = t1h - start
    both = data | backup
    code = _Assembler(2 if backup else 1, idle_high)
    if gap_cycles:
        code.emit(_OUT_X | tag_bits - 3, 0)
        no_gap = code.emit(_JMP_IF_X_ZERO, 0)
        rounds = min(32, (gap_cycles - 1) // code.longest)
        code.emit(_SET_X | rounds - 1, 0, gap_cycles - rounds * code.longest)
        code.emit(_JMP_X_DOWN | len(code.words) & 31, 0, code.longest)
        code.land(no_gap)
        rest -= 2
    code.emit(_OUT_X | (1 if gap_cycles else tag_bits - 2), 0)
    if not backup:
        code.emit(_OUT_X | 2, 0, rest - 1)
        if_zero = code.emit(_JMP_IF_X_ZERO, data, start)
        code.emit(_JMP, data, middle)
        code.land(if_zero)
        code.emit(NOP, 0, middle)
        return code.words
    code.emit(_OUT_Y | 1, 0)
    if_backup_only = code.emit(_JMP_X_DOWN, 0, rest - 2)
    code.emit(_OUT_X | 1, both)
    if_backup_zero = code.emit(_JMP_IF_X_ZERO, both, start - 2)
    if_data_zero = code.emit(_JMP_IF_Y_ZERO, both)
    code.emit(_JMP, both, middle)
    code.land(if_backup_zero)
    if_neither = code.emit(_JMP_IF_Y_ZERO, both)
    code.emit(_JMP, data, middle)
    code.land(if_backup_only)
    code.emit(_OUT_X | 1, backup)
    if_last_zero = code.emit(_JMP_IF_X_ZERO, backup, start - 1)
    code.land(if_data_zero)
    code.emit(_JMP, backup, middle)
    code.land(if_neither)
    code.land(if_last_zero)
    code.emit(NOP, 0, middle)
    return code.words
