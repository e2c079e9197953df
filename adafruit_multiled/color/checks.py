# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The full checks of a Correction, loaded only for unusual ones."""

from __future__ import annotations

from ..checks import number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


def check_settings(
    gamma: float, balance: Sequence[float], flags: tuple[object, ...]
) -> tuple[float, ...]:
    exponent = number("gamma", gamma, "2.2")
    if not 0 < exponent < float("inf"):
        raise ValueError(f"gamma must be above 0 and finite, such as 2.2, not {gamma!r}.")
    wanted = "balance must be three numbers from 0 to 1, such as (1.0, 0.8, 0.6), not "
    if not (isinstance(balance, (tuple, list)) or hasattr(balance, "tolist")):
        raise TypeError(wanted + repr(balance))
    factors = tuple([number("Each balance", factor, "0.8") for factor in balance])
    if len(factors) != 3 or not all([0 <= factor <= 1 for factor in factors]):
        raise ValueError(wanted + repr(balance))
    for name, flag in zip(("dither", "extract_white"), flags):
        other = ', or "background"' * (name == "dither")
        if flag not in (True, False) and not (other and flag == "background"):
            raise TypeError(f"{name} must be True or False{other}, not {flag!r}.")
    return (exponent,) + factors


def refusal(correction: object) -> Exception:
    """Why a strip can't take this as its correction."""
    if hasattr(correction, "extract_white") and not isinstance(correction, type):
        return ValueError(
            "extract_white needs a white LED, and this chip has none."
            " Leave it out, or use a class such as SK6812RGBW."
        )
    return TypeError(
        f"correction must be a Correction, such as Correction(gamma=2.2), not {correction!r}."
    )
