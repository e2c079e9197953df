# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Scripts for the preview to run."""

import textwrap

from support.programs import multiled

IMPORTS = "import board, time\nfrom adafruit_multiled import *\n"


def script(folder, body, chips="WS2812B"):
    path = folder / "code.py"
    path.write_text(IMPORTS.replace("*", chips) + textwrap.dedent(body), "utf-8")
    return path


def previewed(path, *options):
    """The lines of a piped preview that must succeed."""
    result = multiled("preview", path, *options)
    assert (result.returncode, result.stderr) == (0, "")
    return result.stdout.splitlines()


def refusal(result):
    """The one line that answers a mistake."""
    assert result.returncode in (1, 2)
    (line,) = result.stderr.splitlines()
    assert line.startswith("multiled")
    return line
