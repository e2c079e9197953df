# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Several strips on one limit, judged by what is lit on wires that take their time."""

import random
import threading

import pytest
from support.datasheets import draw
from support.strips import chip, random_colors
from support.threads import in_threads

from adafruit_multiled import WS2812B, Correction, Join, Supply, VirtualStrip


class Room:
    """A frame may light at once, and the one before it stays lit until the wire is waited for."""

    def __init__(self, limit, *names, n=20, **options):
        self.supply, self.limit = Supply(limit), limit
        self.lit, self.latched, self.sent = {}, {}, {}
        self._lock = threading.Lock()
        self.strips = [self._strip(at, name, n, options) for at, name in enumerate(names)]

    def _strip(self, at, name, n, options):
        room = self

        class Wire(VirtualStrip):
            def _claim(self, spec, worst):
                wire = super()._claim(spec, worst)
                wire.write, wire.wait = self.write, self.wait
                return wire

            def wait(self):
                room.latched[at] = room.lit[at]

            def write(self, frame):
                with room._lock:
                    self.wait()
                    room.lit[at] = draw(name, n, frame)
                    room.sent.setdefault(at, []).append(bytes(frame))
                    worst = sum(max(room.lit[each], room.latched[each]) for each in room.lit)
                    assert worst <= room.limit + 0.01

        self.lit[at] = self.latched[at] = 0
        return chip(name)(Wire(), n, max_current=self.supply, **options)

    def total(self):
        return sum(self.lit.values())


@pytest.mark.parametrize("seed", range(15))
def test_never_over_the_limit_in_any_order(seed):
    rng = random.Random(seed)
    correction = Correction(gamma=0.8, dither=True) if seed % 2 else None
    room = Room(700, "WS2812B", "SK6812RGBW", "WS2816", "WS2815", "WS2805", correction=correction)
    every = Join(*room.strips)
    for _ in range(150):
        target = rng.choice([*room.strips, every])
        target.auto_write = rng.random() < 0.5
        target[:] = rng.choice([[0], [0xFFFFFE], random_colors(rng.random(), 1)]) * len(target)
        if rng.random() < 0.5:
            rng.choice([*room.strips, every]).show()
    estimate = room.supply.estimated_current
    every.show()
    assert room.total() == pytest.approx(estimate)


def test_never_over_the_limit_from_any_thread():
    room = Room(500, *["WS2812B"] * 3)
    in_threads(*[lambda s=strip: s.fill(random.choice([0, 0xFFFFFF])) for strip in room.strips * 2])
    assert min(map(len, room.sent.values())) > 5


@pytest.mark.parametrize("joined", [True, False], ids=["one show of a Join", "two rounds"])
def test_one_factor_for_all(joined):
    room = Room(1060, "WS2812B", "RGBPixels", "WS2812B", auto_write=False)
    first, second, third = room.strips
    third.fill(0xFFFFFF)
    third.show()
    assert room.lit[2] > 0.98 * 1020, "it may use what the others leave"
    first.fill(0xFFFFFF)
    second.fill(0xFFFFFF)
    for each in [Join(*room.strips)] if joined else room.strips * 2:
        each.show()
    # 1,000 mA to share, where 2,700 are wanted.
    (level,) = {level for frames in room.sent.values() for level in frames[-1]}
    assert level == pytest.approx(255 / 2.7, abs=2)
    assert len(room.sent[0]) == (1 if joined else 3), "one more, to make room for the second"


def test_deinit_returns_the_share():
    room = Room(640, "WS2812B", "WS2812B")
    Join(*room.strips).fill(0xFFFFFF)
    assert room.strips[0].max_current is room.supply
    room.strips[0].deinit()
    room.lit[0] = room.latched[0] = 0
    room.strips[1].show()
    assert room.lit[1] > 620


def test_a_strip_that_joins_late_gets_room_for_its_idle_draw():
    room = Room(500, "WS2812B")
    room.strips[0].fill(0xFFFFFF)
    room._strip(1, "WS2812B", 100, {}).show()
    assert 480 < room.total() <= 500


def test_lowering_it_dims_what_is_lit_and_shows_nothing_new():
    room = Room(2000, "WS2812B", "WS2812B", "WS2812B", auto_write=False)
    red = Join(*room.strips[:2])
    red.fill((255, 0, 0))
    red.show()
    red.fill((0, 0, 255))
    room.supply.max_current = 460
    assert [room.sent[at][-1] for at in (0, 1)] == [bytes((0, 127, 0)) * 20] * 2
    room.supply.max_current = 2000
    assert 2 not in room.sent and len(room.sent[0]) == 2


def test_a_negative_limit_is_refused_before_there_is_a_strip():
    with pytest.raises(ValueError, match="can't be -1"):
        Supply(-1)


@pytest.mark.parametrize(
    ("limit", "error"), [(39, ValueError), (float("nan"), ValueError), ("2A", TypeError)]
)
def test_a_bad_limit_changes_nothing(limit, error):
    room = Room(50, "WS2812B", "WS2812B")
    with pytest.raises(error, match="mA"):
        room.supply.max_current = limit
    with pytest.raises(ValueError, match="60 mA even when dark"):
        WS2812B(VirtualStrip(), 20, max_current=room.supply)
    room.strips[0].max_current = room.supply
    assert (room.supply.max_current, room.supply.estimated_current) == (50, 40)
