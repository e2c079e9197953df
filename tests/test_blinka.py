# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Blinka's real Pi code over faked drivers. It picks a board at import, so once a process."""

import re
import sys

import pytest
from support.programs import ROOT, succeed

CHECKS = ROOT / "tests" / "blinka_checks.py"
CASES = [
    f"{name} {model}".strip()
    for name, takes_model in re.findall(r"def (check_\w+)\((model)?", CHECKS.read_text())
    for model in ((3, 4, 5) if takes_model else ("",))
]


@pytest.mark.skipif(sys.platform != "linux", reason="Blinka's Pi code needs Linux")
@pytest.mark.parametrize("case", CASES)
def test_check(case, tmp_path):
    if case.endswith("5") and sys.version_info < (3, 11):
        pytest.skip("Blinka needs Python 3.11 for a Pi 5")
    assert f"{case} passed" in succeed([sys.executable, CHECKS, *case.split()], cwd=tmp_path)
