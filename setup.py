# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The packages. All other metadata is in pyproject.toml."""

from setuptools import find_packages, setup

# `multiled install --example` needs the examples, so a wheel carries them inside host/.
EXAMPLES = "adafruit_multiled.host.examples"

setup(
    packages=find_packages(include=["adafruit_multiled*"]) + [EXAMPLES],
    package_dir={EXAMPLES: "examples"},
    package_data={"adafruit_multiled": ["py.typed"]},
)
