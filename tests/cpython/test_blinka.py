# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Blinka's real Pi code over faked drivers. It picks a board at import, so once a process."""

import re
import sys

import pytest
from support.programs import ROOT, environment, succeed

FOLDER = ROOT / "tests" / "outputs" / "pi"
# By the name of its parameter, what a check runs with.
VALUES = {"": [""], "model": [3, 4, 5], "older": [3, 4], "queues": [0, 1]}
CASES = [
    (path.stem, name, str(value))
    for path in sorted(FOLDER.glob("*.py"))
    for name, parameter in re.findall(r"def (check_\w+)\((\w*)\)", path.read_text())
    for value in VALUES[parameter]
]
RUN = "import sys, {0}; {0}.{1}({2}); print('passed')"


@pytest.mark.skipif(sys.platform != "linux", reason="Blinka's Pi code needs Linux")
@pytest.mark.parametrize("case", CASES, ids=" ".join)
def test_check(case, tmp_path):
    if (case[2] == "5" or "pi5" in case[0] + case[1]) and sys.version_info < (3, 11):
        pytest.skip("Blinka needs Python 3.11 for a Pi 5")
    env = environment(PYTHONPATH=f"{ROOT}:{FOLDER}:{ROOT / 'tests'}")
    assert "passed" in succeed([sys.executable, "-c", RUN.format(*case)], cwd=tmp_path, env=env)
