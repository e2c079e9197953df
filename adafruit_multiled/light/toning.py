# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Checking a Correction, and giving it to a strip: in 16 bits, with one rounding at the end."""

from array import array

from ..timing import ON_CPYTHON

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c

PASSING = True


_PLAIN = (1.0, 1.0, 1.0)


class _NoCorrection:
    """A 16-bit chip needs a tone all the same."""

    gamma, balance, dither, extract_white = 1.0, _PLAIN, False, False
    _curves: "dict[tuple[float, int], array[int]]" = {}


def checked(
    gamma: float, balance: "tuple[float, ...]", *flags: object
) -> "tuple[float, tuple[float, ...]]":
    if type(gamma) is float and 0 < gamma < 100 and type(balance) is tuple and balance == _PLAIN:
        if all([type(flag) is bool for flag in flags]):
            return gamma, _PLAIN
    from .toning_checks import check_settings

    return check_settings(gamma, balance, flags)


def _curve(correction: "c.Correction", factor: float, full: int) -> "array[int]":
    """The 16-bit level of each 8-bit value. Channels and strips share equal curves."""
    if (factor, full) not in correction._curves:
        curve, gamma = array("H", range(256)), correction.gamma
        for value in range(256):
            curve[value] = int((value / 255) ** gamma * factor * full + 0.5)
        correction._curves[factor, full] = curve
    return correction._curves[factor, full]


def _tone(pixels: "c.Limited", correction: "c.Correction", wide: bool) -> "c.Render":
    if ON_CPYTHON:
        from ..on_cpython.correction import renderer
    else:
        from ..on_board.correction import renderer
    order = pixels.byteorder + pixels._features().get("spare", "")
    factors = [(correction.balance + (1.0,))["RGB".find(letter)] for letter in order]
    # For an 8-bit chip, the low byte of a level is the fraction of one step.
    full = 0xFFFF if wide else 0xFF00
    # The balance is part of a curve, unless white must be extracted first.
    weights = None
    if correction.extract_white:
        weights, factors = [int(16384 * factor + 0.5) for factor in factors], [1.0] * len(order)
    curves = [_curve(correction, factor, full) for factor in factors]
    remainders = None
    if correction.dither and not wide:
        remainders = bytearray(len(pixels) * len(order))
        for at in range(len(remainders)):
            # Neighbours start in opposite halves of a step, and 79/128, near the golden ratio,
            # spreads the pairs over each half.
            pixel = at // len(order)
            remainders[at] = (pixel & 1) << 7 | (pixel >> 1) * 79 & 0x7F
    mixes_whites = "C" in order and correction.gamma != 1
    return renderer(pixels, order, curves, remainders, weights, mixes_whites, wide)


def apply(pixels: "c.Limited", correction: "c.Correction | None") -> None:
    if not hasattr(correction, "_curves") or getattr(correction, "extract_white", True):
        from .toning_checks import check_correction

        check_correction(correction, pixels.bpp)
    wide = "channel_bytes" in pixels._features()
    settings: "c.Any" = correction or _NoCorrection
    tone = _tone(pixels, settings, wide) if correction or wide else None
    pixels._tone, pixels._correction = tone, correction
    if pixels.auto_write:
        pixels.show()
