# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The checker itself: it passes a waveform on each limit, and fails one just outside."""

import pytest
from support.datasheets import Sheet
from support.waveform import OutOfSpec, check

SHEET = Sheet((200, 400), (800, 1000), (700, 900), (300, 500), 100)
NOMINAL = {"T0H": 300, "T0L": 900, "T1H": 800, "T1L": 400}


def waveform(bits="01011100", before=100_000, after=100_000, **changes):
    ns = {**NOMINAL, **changes}
    pulses = [(0, before)]
    for bit in bits:
        pulses += [(1, ns[f"T{bit}H"]), (0, ns[f"T{bit}L"])]
    return pulses[:-1] + [(0, after)]


def test_reads_frames_most_significant_bit_first():
    assert check(waveform() + waveform("1000000000000011", before=0), SHEET) == [
        b"\x5c",
        b"\x80\x03",
    ]


@pytest.mark.parametrize(("end", "step"), [(0, -1), (1, 1)])
@pytest.mark.parametrize("name", NOMINAL)
def test_pulse_limits(name, end, step):
    limit = getattr(SHEET, name.lower())[end]
    assert check(waveform(**{name: limit}), SHEET) == [b"\x5c"]
    with pytest.raises(OutOfSpec, match=name):
        check(waveform(**{name: limit + step}), SHEET)


@pytest.mark.parametrize("outside", [(1201, None), (0, 1199)])
def test_bit_period(outside):
    assert check(waveform(), SHEET._replace(bit=(1200, 1200))) == [b"\x5c"]
    with pytest.raises(OutOfSpec, match="bit"):
        check(waveform(), SHEET._replace(bit=outside))


@pytest.mark.parametrize(
    "pulses",
    [waveform(before=99_999), waveform(after=99_999), waveform(after=99_999) + waveform(before=0)],
    ids=["before", "after", "between"],
)
def test_short_reset(pulses):
    with pytest.raises(OutOfSpec, match="reset"):
        check(pulses, SHEET)


def test_idle_level():
    inverted = [(1 - level, ns) for level, ns in waveform()]
    assert check(inverted, SHEET._replace(idle_high=True)) == [b"\x5c"]
    for pulses, idle_high in (
        (inverted, False),
        (waveform(), True),
        (waveform() + [(1, 9)], False),
    ):
        with pytest.raises(OutOfSpec, match="idle level"):
            check(pulses, SHEET._replace(idle_high=idle_high))


def test_part_of_a_byte():
    with pytest.raises(OutOfSpec, match="7 bits"):
        check(waveform("0101110"), SHEET)


def test_pixel_gap():
    def two_pixels(rest):
        return waveform(after=rest) + waveform(before=0)

    for rest in (12_650, 13_150):
        assert check(two_pixels(rest), SHEET, gap_after_bits=8) == [b"\x5c\x5c"]
    for rest in (900, 12_649, 13_151):
        with pytest.raises(OutOfSpec, match="pixel gap"):
            check(two_pixels(rest), SHEET, gap_after_bits=8)
    with pytest.raises(OutOfSpec, match="T0L"):
        check(two_pixels(12_900), SHEET)
