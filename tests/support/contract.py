# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What every output promises. It runs on CPython and on a board's interpreter.

A rig has `make(chip, n, **options)` for a strip on its route, `sent()` for each frame's
(start, end, bytes) in microseconds, `now()`, `holds_nothing()` and `in_background`.
"""

import adafruit_multiled as leds

N = 60


def _slow_reset_chip(t0h=(250, 450), t1h=(650, 900)):
    class Own(leds.MultiLED):
        order = "RGB"
        timing = leds.Timing(t0h=t0h, t0l=(500, 1100), t1h=t1h, t1l=(300, 800), reset_us=3500)

    return Own


def _holds_nothing_after_a_failed_open(rig):
    for chip, options in (
        (_slow_reset_chip(t0h=(301, 301), t1h=(799, 799)), {"strict": True}),
        (_slow_reset_chip(), {"max_current": 1}),
    ):
        try:
            rig.make(chip, N, **options)
        except (RuntimeError, ValueError):
            assert rig.holds_nothing() and not rig.sent()
        else:
            raise AssertionError("it opened")


def keeps_the_contract(rig):
    _holds_nothing_after_a_failed_open(rig)
    pixels = rig.make(_slow_reset_chip(), N, auto_write=False)
    assert pixels.output.background == rig.in_background, str(pixels.output)
    for level in (1, 2, 3):
        pixels.fill((level, 0, 9))
        pixels.show()
        # At full brightness the frame is the pixel store: it was neither changed nor kept.
        assert tuple(pixels[N - 1]) == (level, 0, 9)
        pixels.fill(0xFFFFFF)
    pixels.wait()
    waited_until = rig.now()
    assert len(rig.sent()) == 3 and waited_until >= rig.sent()[-1][1] + rig.latch_us
    pixels.deinit()
    ended_at, sent = rig.now(), rig.sent()
    assert [frame for _, _, frame in sent] == [bytes((k, 0, 9)) * N for k in (1, 2, 3)] + [
        bytes(3 * N)
    ]
    for before, after in zip(sent, sent[1:]):
        assert after[0] - before[1] >= rig.latch_us, (before[:2], after[:2])
    assert ended_at >= sent[-1][1] + rig.latch_us and rig.holds_nothing()
