# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""``multiled install --example`` needs the examples, so a wheel carries them inside tools/."""

from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class WithExamples(build_py):
    def run(self) -> None:
        super().run()
        target = Path(self.build_lib, "adafruit_multiled", "tools", "examples")
        self.mkpath(str(target))
        for example in Path("examples").glob("*.py"):
            self.copy_file(str(example), str(target))


setup(cmdclass={"build_py": WithExamples})
