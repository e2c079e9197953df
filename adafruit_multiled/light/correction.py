# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Gamma, balance, white extraction and dithering, in 16 bits with one rounding at the end."""

from array import array

from ..checks import number
from ..runtime import twin
from ..spec import Spec

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Correction:
    """How to turn colours into light. It is immutable, so strips can share one.

    The steps run in the order gamma, balance, white extraction, brightness.

    :param float gamma: above 0. About 2.2 makes equal steps of colour look equal.
    :param balance: factors for red, green and blue, each 0 to 1. A given white is left alone.
    :param bool dither: carry what rounding drops over to the next frame.
    :param bool extract_white: move what red, green and blue share to the white LED.
    """

    def __init__(
        self,
        *,
        gamma: float = 1.0,
        balance: "tuple[float, float, float]" = (1.0, 1.0, 1.0),
        dither: bool = False,
        extract_white: bool = False,
    ) -> None:
        self._gamma = number("gamma", gamma, "2.2")
        if not 0 < self._gamma < float("inf"):
            raise ValueError(f"gamma must be above 0 and finite, such as 2.2, not {gamma!r}.")
        wanted = "balance must be three numbers from 0 to 1, such as (1.0, 0.8, 0.6), not "
        if not (isinstance(balance, (tuple, list)) or hasattr(balance, "tolist")):
            raise TypeError(wanted + repr(balance))
        self._balance = tuple([number("Each balance", factor, "0.8") for factor in balance])
        if len(self._balance) != 3 or not all([0 <= factor <= 1 for factor in self._balance]):
            raise ValueError(wanted + repr(balance))
        for name, flag in (("dither", dither), ("extract_white", extract_white)):
            if flag not in (True, False):
                raise TypeError(f"{name} must be True or False, not {flag!r}.")
        self._dither = bool(dither)
        self._extract_white = bool(extract_white)
        self._curves: "dict[tuple[float, int], array[int]]" = {}

    @property
    def gamma(self) -> float:
        """The exponent applied to every channel."""
        return self._gamma

    @property
    def balance(self) -> "tuple[float, ...]":
        """The factors for red, green and blue."""
        return self._balance

    @property
    def dither(self) -> bool:
        """Whether remainders are carried from frame to frame."""
        return self._dither

    @property
    def extract_white(self) -> bool:
        """Whether what red, green and blue share moves to the white LED."""
        return self._extract_white

    def __repr__(self) -> str:
        return (
            f"Correction(gamma={self._gamma}, balance={self._balance}, dither={self._dither},"
            + f" extract_white={self._extract_white})"
        )

    def _curve(self, factor: float, full: int) -> "array[int]":
        """The 16-bit level of each 8-bit value. Channels and strips share equal curves."""
        if (factor, full) not in self._curves:
            curve = array("H", bytes(512))
            for value in range(256):
                curve[value] = int((value / 255) ** self._gamma * factor * full + 0.5)
            self._curves[factor, full] = curve
        return self._curves[factor, full]


def tone_for(spec: Spec, correction: "Correction | None") -> "Any":
    """What renders one strip's frames from its undimmed colours."""
    wide = spec.channel_bytes > 1
    correction = Correction() if correction is None else correction
    if not isinstance(correction, Correction):
        raise TypeError(
            f"correction must be a Correction, such as Correction(gamma=2.2), not {correction!r}."
        )
    if correction.extract_white and "W" not in spec.order:
        raise ValueError(
            "extract_white needs a white LED, and this chip has none."
            " Leave it out, or use a class such as SK6812RGBW."
        )
    factors = dict(zip("RGB", correction.balance))
    # For an 8-bit chip, the low byte of a level is the fraction of one step.
    full = 0xFFFF if wide else 0xFF00
    curves = [correction._curve(factors.get(letter, 1.0), full) for letter in spec.order]
    remainders = None
    if correction.dither and not wide:
        remainders = bytearray(spec.n * len(curves))
        for at in range(len(remainders)):
            # Neighbours start in opposite halves of a step, and 79/128, near the golden ratio,
            # spreads the pairs over each half.
            pixel = at // len(curves)
            remainders[at] = (pixel & 1) << 7 | (pixel >> 1) * 79 & 0x7F
    return twin("tone").Tone(spec, curves, full, correction.extract_white, remainders)
