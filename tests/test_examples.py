# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
import builtins
import runpy
from itertools import permutations

import neopixel_write
import pytest
from support.programs import EXAMPLES
from support.scripts import previewed

import adafruit_multiled

IDENTIFY = EXAMPLES / "multiled_identify.py"
ORDERS = ["".join(order) for letters in ("RGB", "RGBW") for order in permutations(letters)]
WORDS = {"R": "red", "G": "g", "B": " Blue", "W": "WHITE"}


@pytest.mark.parametrize(
    "path", sorted(set(EXAMPLES.glob("*.py")) - {IDENTIFY}), ids=lambda path: path.stem
)
def test_every_example_lights_up(path):
    words = " ".join(previewed(path, "--frames", 40)).split()
    colors = [
        word for word in words if len(word) in (6, 8) and set(word) <= set("0123456789abcdef")
    ]
    assert any(int(color, 16) for color in colors)


def test_simpletest_shows_red_green_blue():
    lines = previewed(EXAMPLES / "multiled_simpletest.py", "--frames", 3)
    # 0.2 is 51/256 on the firmware.
    assert lines == [" ".join([color] * 8) for color in ("320000", "003200", "000032")]


def identify(monkeypatch, capsys, answer):
    monkeypatch.setattr(builtins, "input", lambda prompt: answer())
    runpy.run_path(str(IDENTIFY))
    return capsys.readouterr().out.splitlines()


@pytest.mark.parametrize("order", ORDERS)
def test_identify_finds_every_order(monkeypatch, capsys, order):
    def first_led():
        frame = neopixel_write.frames[-1]
        assert sum(frame) <= 64  # dim
        lit = [WORDS[letter] for letter, level in zip(order, frame) if level]
        return lit[0] if lit else "none"

    *_, import_line, constructor = identify(monkeypatch, capsys, first_led)
    assert not any(neopixel_write.frames[-1])
    program = {}
    exec(f"import board\n{import_line}\n{constructor}", program)
    assert isinstance(program["pixels"], adafruit_multiled.MultiLED)
    program["pixels"][0] = (1, 2, 3, 4)
    assert dict(zip(order, neopixel_write.frames[-1])) == dict(
        zip("RGBW", range(1, len(order) + 1))
    )


@pytest.mark.parametrize(
    "answers, advice",
    [(["", "purple", "n", "off", "none", "dark"], "Nothing lit"), ("rrrr", "fit no order")],
)
def test_identify_with_answers_that_fit_no_strip(monkeypatch, capsys, answers, advice):
    assert advice in " ".join(identify(monkeypatch, capsys, iter(answers).__next__))
