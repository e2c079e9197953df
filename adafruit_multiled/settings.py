# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The type check that numeric settings share."""


def number(name: str, value: object, example: str) -> float:
    """Return a setting as a float. NumPy's numbers pass; text and True do not."""
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return float(value)
    if (
        hasattr(value, "__float__")
        and not isinstance(value, bool)
        and not hasattr(value, "__len__")
    ):
        return float(value)
    raise TypeError(f"{name} must be a number, such as {example}, not {value!r}.")
