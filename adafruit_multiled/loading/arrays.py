# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Reading a ulab array."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def array_bytes(array: Any, user: str) -> bytearray:
    """Its values, row by row."""
    if not hasattr(array, "flatten"):
        raise TypeError(
            f"{user} takes bytes, a bytearray or a ulab array, not {type(array)}."
            + (" For a list of colours, use pixels[:] = colours." if user == "load()" else "")
        )
    from ulab import numpy

    if array.dtype == numpy.float:
        raise TypeError(
            user + " takes whole numbers from 0 to 255, not floats."
            " Use numpy.array(values, dtype=numpy.uint8)."
        )
    array = array.flatten()  # a slice of an array has gaps
    if array.dtype != numpy.uint8:
        if numpy.min(array) < 0 or numpy.max(array) > 255:
            raise ValueError(user + " takes 0 to 255. Use numpy.clip(values, 0, 255).")
        array = numpy.array(array, dtype=numpy.uint8)
    return bytearray(array)
