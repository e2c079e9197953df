# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
import os

import digitalio
import microcontroller
import neopixel_write
import pytest


@pytest.fixture(autouse=True)
def fresh_stubs():
    for record in (
        digitalio.held,
        microcontroller.delays,
        neopixel_write.frames,
        neopixel_write.buffers,
    ):
        record.clear()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("MULTILED_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"Nothing may be skipped here. {report.longrepr[2]}"
    return report
