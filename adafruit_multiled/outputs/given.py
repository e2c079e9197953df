# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Opening an output or an SPI bus that the user chose. It is never replaced by another."""

from ..timing import IN_SPEC
from . import Output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


def open_given(
    target: "Any", timing: "Timing", size: int, worst: int, extras: "Extras | None"
) -> Output:
    if isinstance(target, Output):
        output = target
    else:
        from .bitbang_spi import SPIOutput

        output = SPIOutput(target)
    if output._held is not None:
        raise ValueError("This output already drives a strip. Call deinit() on that one first.")
    try:
        output._open(timing, size, worst, extras)
    except RuntimeError as error:
        reason = str(error)
    else:
        if output.verdict == "unfit":
            from .report import warn_unfit

            warn_unfit(output)
        return output
    from .report import refusal

    raise refusal([reason], worst == IN_SPEC)
