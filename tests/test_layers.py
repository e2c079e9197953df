# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The structure: imports run one way, and the twins match."""

import inspect
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import board
import busio
import digitalio
import pytest
from support.datasheets import PARTS
from support.ports import become
from support.programs import ROOT, environment, on_board, run, succeed
from support.strips import chip

import adafruit_multiled
from adafruit_multiled.tools.install.imports import PACKAGE, all_modules, imports_of, source_of
from docs.tools.stub import stub

LAYERS = [
    "timing own_timing spec verdict ports pieces arguments checks",
    "waveforms",
    "on_board on_cpython",
    "limit light outputs usual samd21 samd21_spi",
    "strip",
    "chips",
    "views drawing net shows neopixel rpi_ws281x identify",
    "homes names",
    "tools",
    "__init__ __main__",
]
GRAPH = {module: {each.module for each in imports_of(module)} for module in all_modules()}


def layer_of(module):
    (number,) = [at for at, names in enumerate(LAYERS) if module.split("/")[0] in names.split()]
    return number


def test_no_import_runs_upward():
    assert {"on_cpython/power", "on_board/power"} <= GRAPH["light/power"]
    for module, imported in GRAPH.items():
        for other in imported:
            assert other in GRAPH and layer_of(other) <= layer_of(module), (module, other)
            assert not (module.startswith("on_board") and other.startswith("on_cpython"))


def test_no_import_runs_in_a_circle():
    TopologicalSorter(GRAPH).prepare()


def test_no_import_hides_from_these_tests():
    for module in GRAPH:
        assert not re.search(r"(?m)^\s*(from|import) adafruit_multiled", source_of(module)), module


def test_one_file_asks_which_python_this_is():
    assert [module for module in GRAPH if "sys.implementation" in source_of(module)] == ["timing"]


def test_editors_and_dir_see_the_same_names():
    text = (PACKAGE / "__init__.pyi").read_text()
    assert text == stub(), "Run: make generated"
    assert set(re.findall(r" as ([A-Z]\w+)", text)) == set(dir(adafruit_multiled))


@pytest.mark.parametrize("name", PARTS)
def test_help_shows_every_option(name):
    options = inspect.signature(chip(name)).parameters
    assert set(inspect.signature(adafruit_multiled.MultiLED).parameters) <= set(options)
    assert all(option.kind != option.VAR_KEYWORD for option in options.values())


def test_facts_outlive_the_docstrings():
    command = ["-m", "adafruit_multiled", "chips"]
    listing = succeed([sys.executable, *command])
    assert "20*" in listing and succeed([sys.executable, "-OO", *command]) == listing


def test_a_timing_is_checked_however_it_is_reached():
    program = (
        "from adafruit_multiled import WS2812B as C; type(C.timing)(**dict(vars(C.timing), t0h=3))"
    )
    assert "t0h must be" in run([sys.executable, "-c", program]).stderr


@pytest.mark.parametrize("platform", ["CPython", "board"])
def test_a_chip_that_fails_to_import_shows_the_cause(platform, tmp_path):
    subprocess.run(["cp", "-r", PACKAGE, tmp_path], check=True)
    Path(tmp_path, "adafruit_multiled/chips/mine.py").write_text("import not_there\n")
    command = ["-c", "from adafruit_multiled import Mine"]
    if platform == "board":
        result = on_board(command, tmp_path, tmp_path)
    else:
        result = run([sys.executable, *command], env=environment(PYTHONPATH=""), cwd=tmp_path)
    assert "not_there" in (result.stdout + result.stderr).splitlines()[-1]


@pytest.mark.parametrize("step", ["import", "PIO", "SPI"])
def test_a_recursion_error_is_no_reason_for_another_route(step, monkeypatch):
    def too_deep(*arguments, **options):
        raise RecursionError

    become(monkeypatch, "RP2040" if step == "PIO" else "ESP32")
    if step == "import":
        monkeypatch.delitem(sys.modules, "neopixel_write")
        finder = type(
            "Finder", (), {"find_spec": lambda name, *_: "neopixel" in name and too_deep() or None}
        )
        monkeypatch.setattr(sys, "meta_path", [finder, *sys.meta_path])
    else:
        owner, name = (
            (sys.modules["rp2pio"], "StateMachine") if step == "PIO" else (busio.SPI, "configure")
        )
        monkeypatch.setattr(owner, name, too_deep)
    with pytest.raises(RecursionError):
        chip("P943")(board.MOSI, 1)
    assert not digitalio.held


@pytest.mark.skipif(sys.version_info < (3, 10), reason="the bundle tools need Python 3.10")
@pytest.mark.filterwarnings("ignore")
def test_the_bundle_tools_ship_the_package_alone(monkeypatch):
    from circuitpython_build_tools import build

    monkeypatch.setattr(build, "version_string", lambda *path, **options: "1.0.0")
    info = build.get_package_info(ROOT, ["adafruit_"])
    assert '__version__ = "0.0.0+auto.0"' in source_of("__init__"), "which they replace by the tag"
    assert info["module_name"] == "adafruit_multiled" and not info["py_files"]
    assert {path.relative_to(ROOT).parts[0] for path in info["package_files"]} == {PACKAGE.name}
