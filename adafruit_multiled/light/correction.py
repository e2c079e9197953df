# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Gamma, balance, white extraction and dithering, in 16 bits with one rounding at the end."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from array import array


class Correction:
    """How to turn colours into light. It is immutable, so strips can share one.

    The steps run in the order gamma, white extraction, balance, brightness.

    :param gamma: above 0. About 2.2 makes equal steps of colour look equal.
    :param balance: factors for red, green and blue, each 0 to 1. White is left alone.
    :param dither: carry what rounding drops over to the next frame.
    :param extract_white: move what red, green and blue share to the white LED.
    """

    def __init__(
        self,
        *,
        gamma: float = 1.0,
        balance: "tuple[float, float, float]" = (1.0, 1.0, 1.0),
        dither: bool = False,
        extract_white: bool = False,
    ) -> None:
        from .toning import checked

        self._gamma, self._balance = checked(gamma, balance, dither, extract_white)
        self._dither = bool(dither)
        self._extract_white = bool(extract_white)
        self._curves: "dict[tuple[float, int], array[int]]" = {}

    @property
    def gamma(self) -> float:
        """The exponent applied to every channel. Two whites keep their ratio."""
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
