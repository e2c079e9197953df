# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What every output has in common."""

from ..spec import IN_SPEC, VERDICTS, Spec, Unsuitable, rank

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Output:
    """Puts frames on a wire.

    ``_write(frame)`` starts a frame once the last one has latched, and only borrows it.
    ``_wait()`` returns when it has latched. A route's ``_claim`` judges its pulses, and sets
    ``_line`` to the twin that does both. On CPython that also has ``failed`` and ``turns``.
    """

    verdict: "str | None" = None
    """``"in spec"``, ``"tolerated"`` or ``"unfit"``; ``None`` until a strip uses the output."""
    background = False
    """Whether ``show()`` returns while the frame goes out."""

    _route = ""
    _caveat = ""  # what the verdict rests on
    _held: "Any" = None  # while open, a list of the hardware to deinit
    _line: "Any"
    _claim: "Any"

    def __init__(self, pin: "Any") -> None:
        self._target = pin

    def _open(self, spec: Spec, worst: int) -> None:
        """Get ready to send with a verdict of `worst` or better, or hold nothing and raise."""
        self._spec = spec
        self._held = []
        try:
            self._claim(spec, worst)
            self._write, self._wait = self._line.write, self._line.wait
        except BaseException:
            self._free()
            raise

    def _deinit(self) -> None:
        try:
            self._wait()
        finally:
            self._free()

    def _free(self) -> None:
        held, self._held = self._held, None
        while held:
            held.pop().deinit()

    def _power_up(self) -> None:
        """Some boards switch the supply of their own LED."""
        try:
            import board
        except (ImportError, NotImplementedError):  # a neopixel_write of the user's own
            return
        if getattr(board, "NEOPIXEL", None) == self._target:
            from .led_power import switch_on

            self._held += switch_on(board)

    def _judge(self, pulses: "Any", worst: int, best: int = IN_SPEC) -> None:
        """Give the verdict. `best` caps it, for the reason in the caveat."""
        self._pulses = pulses
        grade = min(rank(self._spec.timing, pulses), best)
        self.verdict = VERDICTS[grade]
        if grade < worst:
            raise Unsuitable(str(self))

    def __str__(self) -> str:
        from .report import describe

        if self.verdict is None:
            return describe(self._route)
        return describe(
            self._route, self.verdict, self._spec, self._pulses, self._caveat, self.background
        )
