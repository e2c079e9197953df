# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
from adafruit_multiled import __version__

project = "adafruit_multiled"
author = "The adafruit_multiled contributors"
copyright = "2026 " + author
release = __version__

extensions = ["sphinx.ext.autodoc"]
exclude_patterns = ["_build"]
default_role = "code"
html_theme = "sphinx_rtd_theme"
add_module_names = False
autodoc_member_order = "bysource"
autodoc_typehints = "none"  # the fields of each docstring give the types, with their units
