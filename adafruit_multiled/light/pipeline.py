# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The steps between PixelBuf and an output: correction, the current limit, framing."""

from ..runtime import twin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Light:
    """Made for a strip when it first needs a step. Each step's code is loaded only then."""

    correction: "Any" = None
    tone: "Any" = None
    limit: "Any" = None
    _limiter: "Any" = None
    _framing: "Any" = None

    def __init__(self, pixels: "Any", show: "Any", output: "Any") -> None:
        spec = self._spec = output._spec
        self._source = twin("source").Source(pixels, show)
        self._output = output
        if spec.header or spec.trailer or spec.reserves_ff:
            from .framing import Framing

            self._framing = Framing(spec)

    def set_correction(self, correction: "Any") -> None:
        tone = None
        if correction is not None or self._spec.channel_bytes > 1:
            from .correction import tone_for

            tone = tone_for(self._spec, correction)
        self.tone, self.correction = tone, correction

    def set_limit(self, limit: "Any", currents: "tuple[float, float]") -> None:
        def replace() -> None:
            old, new = self._limiter, None
            if limit is not None:
                from .power import limiter_for

                calls = self._look, self._put_out, self._latch, self._source
                new = limiter_for(limit, self._spec, currents, calls).start(old)
            self._limiter, self.limit = new, limit
            if old:
                old.stop()

        self._source.in_turn(replace)
        limiter = self._limiter
        if limiter:
            limiter.make_room()  # outside this strip's turn, since it needs the others'

    def send(self, levels: bytearray) -> None:
        tone, limiter = self.tone, self._limiter
        if self._source.caught(levels):
            return
        if tone:
            levels = self._source.rendered(tone, levels, True)
        if limiter:
            limiter.send(levels)
        else:
            self._put_out(levels)

    def _put_out(self, levels: bytearray) -> None:
        self._output._write(self._framing.apply(levels) if self._framing else levels)

    def _look(self) -> "Any":
        """The levels of the next frame before any limit. It changes nothing that a send uses."""
        tone, levels = self.tone, self._source.look()
        return self._source.rendered(tone, levels, False) if tone else levels

    def estimate(self, currents: "tuple[float, float]") -> float:
        from .power import Meter

        limiter, levels = self._limiter, self._look()
        return Meter(self._spec, *currents).measure(limiter.look(levels) if limiter else levels)

    def prepare(self) -> "Any":
        """For a view, before it shows several strips: this one's share of a Supply, if any."""
        limiter = self._limiter
        return limiter and limiter.prepare()

    def _latch(self) -> None:
        self._output._wait()
        if self._limiter:
            self._limiter.latched()

    def stop(self) -> None:
        if self._limiter:
            self._limiter.stop()
