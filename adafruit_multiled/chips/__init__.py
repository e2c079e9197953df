# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""One module for each chip, named as its class in lower case, so that only that one is loaded.

A class's docstring, which costs a board nothing, records its supply and where its figures come
from. The docs and the command line read those fields. Modules that start with ``_`` are shared.
"""
