# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The library works when it is installed, far from the checkout."""

import shutil
import sys

import pytest
from support.programs import ROOT, environment, need, succeed

PIP = [sys.executable, "-m", "pip", "install", "-q", "--disable-pip-version-check", "--no-deps"]


@pytest.fixture
def source(tmp_path):
    """A copy, since a build litters its folder."""
    litter = shutil.ignore_patterns(".*", "build", "_build", "*.egg-info", "__pycache__")
    return shutil.copytree(ROOT, tmp_path / "source", ignore=litter)


def wheel(source):
    succeed([sys.executable, "-m", "build", source])  # an sdist, and the wheel from that
    (built,) = (source / "dist").glob("*.whl")
    return built


def git_url(source):
    git = [need("git", "git-scm.com"), "-c", "user.name=test", "-c", "user.email=test@localhost"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        succeed(git + step, cwd=source)
    return "git+" + source.as_uri()


@pytest.mark.parametrize("package", [wheel, git_url])
def test_the_installed_command_installs_and_previews_an_example(tmp_path, source, package):
    site, drive = tmp_path / "site", tmp_path / "CIRCUITPY"
    succeed([*PIP, "--target", site, package(source)])
    drive.mkdir()
    (drive / "boot_out.txt").touch()
    far_away = {"env": environment(PYTHONPATH=str(site)), "cwd": tmp_path}

    where = "import adafruit_multiled; print(adafruit_multiled.__file__)"
    assert succeed([sys.executable, "-c", where], **far_away).startswith(str(site))
    assert (site / "adafruit_multiled" / "py.typed").exists()
    command = site / "bin" / "multiled"
    succeed([command, "install", drive, "--example", "simpletest"], **far_away)
    light = succeed([command, "preview", drive / "code.py", "--frames", 1], **far_away)
    assert light.split() == ["320000"] * 8
