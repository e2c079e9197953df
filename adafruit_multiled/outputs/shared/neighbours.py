# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Which chips can follow each other on one wire."""

from __future__ import annotations

from ..verdict import score

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ... import contracts as c
    from ..spec import Spec

_USUAL_BIT_NS = 1250
_SHAPING = ("header", "trailer", "reserves_ff", "gap_us", "backup_pin")


def name_of(spec: Spec) -> str:
    return repr(spec.chip[0]).split("'")[1].split(".")[-1]  # the smallest boards have no __name__


def _shaping(spec: Spec) -> list[object]:
    return [spec.features.get(name) for name in _SHAPING]


def needs_own_kind(spec: Spec) -> bool:
    """Whether it decides more of the whole frame than its own bytes."""
    return spec.timing.idle_high or any(_shaping(spec))


def _middle(window: c.Window, otherwise: int) -> int:
    return (window[0] + window[1]) // 2 if window[1] else max(window[0], otherwise)


def _passed_on(timing: c.Timing) -> c.Pulses:
    """The middle of its windows. An open one takes what a usual bit leaves."""
    bit = max(timing.bit[0] if timing.bit else 0, _USUAL_BIT_NS)
    zero, one = _middle(timing.t0h, timing.t0h[0] + 50), _middle(timing.t1h, timing.t1h[0] + 100)
    return (
        zero,
        _middle(timing.t0l, max(bit - zero, 300)),
        one,
        _middle(timing.t1l, max(bit - one, 300)),
    )


def check_follows(before: Spec, spec: Spec) -> None:
    reason, is_own_kind = "", spec.chip[0] is before.chip[0]
    if needs_own_kind(before) or needs_own_kind(spec):
        if not is_own_kind:
            reason = "one needs a header, a trailer, a line that rests high or a wire's option"
        elif _shaping(spec) != _shaping(before):
            reason = "their options differ, and a wire carries only one set"
    elif not (is_own_kind or score(spec.timing, _passed_on(before.timing))[0]):
        zero, _, one, _ = _passed_on(before.timing)
        reason = f"that sends on pulses of about {zero} and {one} ns, which this can't tell apart"
    if reason:
        raise ValueError(
            f"{name_of(spec)} can't follow {name_of(before)} on a chain: {reason}."
            + " Give it a pin of its own."
        )
