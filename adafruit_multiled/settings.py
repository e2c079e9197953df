# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The type check that numeric settings share."""


def number(name: str, value: object, example: str) -> float:
    """Return a setting as a float. NumPy's numbers pass; text and True do not."""
    is_number = isinstance(value, (int, float)) or hasattr(value, "__float__")
    if not is_number or isinstance(value, bool) or hasattr(value, "__len__"):
        raise TypeError(f"{name} must be a number, such as {example}, not {value!r}.")
    return float(value)  # type: ignore[arg-type]
