# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""One module for each chip, named as its class in lower case, so that only that one is loaded.

``_facts`` are a chip's supply voltage, the source of its timing and that of its currents, for the
manual and the command line. Modules that start with ``_`` are shared. A class
with an option of its own spells out all the others too, so that help() and editors show them.
"""
