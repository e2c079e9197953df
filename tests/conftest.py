# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
import os

import digitalio
import microcontroller
import neopixel_write
import pytest

from adafruit_multiled.outputs import pins

pytest.register_assert_rewrite("support")

from support import firmware  # noqa: E402

# They need a UF2, which `make firmware` asks for. Each folder is for one kind.
collect_ignore = ["firmware"]
if os.environ.get("MULTILED_UF2"):
    collect_ignore = [f"firmware/{kind}" for kind in firmware.KINDS if kind != firmware.kind()]


@pytest.fixture(autouse=True)
def fresh_stubs():
    for record in (
        digitalio.held,
        pins.reservations,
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
