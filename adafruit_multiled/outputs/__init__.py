# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What every output has in common, and the first step in choosing one."""

from ..timing import IN_SPEC, TOLERATED, UNFIT, VERDICTS, rank

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..host.hints import *


class Output:
    """Puts frames on a wire. A subclass has ``_claim``, to get ready, and ``_write``."""

    verdict: "str | None" = None
    """``"in spec"``, ``"tolerated"`` or ``"unfit"``; ``None`` until a strip uses the output."""

    _route = ""
    _caveat = ""  # what the verdict rests on
    _held: "Any" = None  # while open, a list of the hardware to deinit
    _failed = False  # a write failed, and another would be unsafe

    _claim: "Callable[..., None]"
    _write: "Callable[..., None]"

    def _open(self, timing: "Timing", size: int, worst: int, extras: "Extras | None") -> None:
        """Get ready for frames of `size` bytes, or hold nothing and raise.

        RuntimeError means that this output can't do the job with a verdict of `worst` or better.
        """
        self._held = []
        try:
            self._claim(timing, size, worst, extras)
        except BaseException:
            Output._deinit(self)
            raise

    def _deinit(self) -> None:
        held, self._held = self._held, None
        for hardware in held:
            hardware.deinit()

    def _power_up(self, pin: "Any") -> None:
        """Some boards switch the supply of their own LED."""
        try:
            import board
        except (ImportError, NotImplementedError):  # a neopixel_write of the user's own
            return
        if getattr(board, "NEOPIXEL", None) == pin:
            from .onboard import switch_on

            self._held += switch_on(board)

    def _judge(self, timing: "Timing", pulses: "Pulses", worst: int, best: int = IN_SPEC) -> None:
        """Give the verdict. `best` caps it where the pulses are only assumed."""
        self._timing = timing
        self._pulses = pulses
        self._assumed = best < IN_SPEC
        grade = min(rank(timing, pulses), best)
        self.verdict = VERDICTS[grade]
        if grade < worst:
            raise RuntimeError(str(self))

    def __str__(self) -> str:
        from .report import describe

        return describe(self)


def open_output(
    target: "Any", timing: "Timing", size: int, strict: bool, extras: "Extras | None"
) -> Output:
    """Open the output that the user gave, or the first that suits a pin."""
    if isinstance(target, Output) or hasattr(target, "try_lock"):
        from .given import open_given

        return open_given(target, timing, size, IN_SPEC if strict else UNFIT, extras)
    from .native import NativeOutput

    worst = IN_SPEC if strict else TOLERATED
    output = NativeOutput(target)
    try:
        output._open(timing, size, worst, extras)
        return output
    except RuntimeError as error:
        reason = str(error)
    from .fallback import open_fallback

    return open_fallback(target, timing, size, worst, extras, reason)
