# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What every output has in common, and the one that most strips have."""

from ..timing import forget

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class Output:
    """A route to a wire, and the verdict on its pulses."""

    verdict = None  # type: str | None
    """``"in spec"``, ``"tolerated"`` or ``"unfit"``; ``None`` until a strip uses the output."""
    background = False
    """Whether ``show()`` returns while the frame goes out."""

    _route = "neopixel_write"
    _caveat = ""  # what the verdict rests on
    _wished = False  # for the background
    _held = []  # type: list[c.Held]

    if TYPE_CHECKING:
        _claim: c.Claim  # judges its pulses, puts what it takes into `_held`, and returns a Wire

    def __init__(self, pin: "c.Pin") -> None:
        self._target = pin

    def _judge(self, timing: "c.Timing", pulses: "list[c.Pulses]", best: int = 2) -> int:
        """Take the verdict of the worst of `pulses`, capped at `best`, and return its rank."""
        from ..verdict import VERDICTS, score

        (rank, self._margin), self._pulses = min([(score(timing, each), each) for each in pulses])
        self._timing, self.verdict = timing, VERDICTS[min(rank, best)]
        return min(rank, best)

    def __str__(self) -> str:
        if not self.verdict:
            return self._route + ": not used by a strip yet."
        from .report import describe

        words = describe(self)
        forget()
        return words


class NativeOutput(Output):
    """Sends through the platform's ``neopixel_write``, whose pulses are fixed.

    :param pin: the data pin.
    """

    def _claim(self, spec: "c.Spec", worst: int) -> "c.Wire":
        from .native import claim

        return claim(self, spec, worst)

    def _adopt(self, timing: "c.Timing", held: "list[c.Held]") -> None:
        """Speak for a pin that a strip opened the short way."""
        from ..ports import native_figures

        self._held, pulses = held, [each[:4] for each in native_figures()]
        forget()
        self._judge(timing, pulses)
        forget()
