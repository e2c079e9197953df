# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""MultiLED, the PixelBuf subclass under every chip.

The firmware's PixelBuf is C. Override only ``_transmit``, touch none of its private attributes,
and never read a property through ``super()``: that crashes the board.
"""

from . import _ON_HOST
from .outputs import open_output

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.hints import *

if TYPE_CHECKING or _ON_HOST:
    from .host.buffer import HostPixelBuf as PixelBuf
else:
    from adafruit_pixelbuf import PixelBuf


class MultiLED(PixelBuf):
    """A strip of single-wire LEDs, and the base of every chip class.

    Index and slice it like a list of colours. A colour is ``(red, green, blue)``,
    ``(red, green, blue, white)`` or ``0xRRGGBB``. Nothing is sent until the first change or
    ``show()``.

    :param pin: the data pin, an SPI bus, or one of the library's outputs.
    :param int n: the number of pixels, 1 to 100,000.
    :param float brightness: 0.0 to 1.0.
    :param bool auto_write: send a frame after every change. If false, call ``show()``.
    :param str pixel_order: the order of the colours on the wire, if not the chip's own.
    :param bool strict: refuse any output that is not in spec.
    :param float max_current: dim any frame that would draw more than this many mA.
    :param Correction correction: gamma, balance, white extraction and dithering.
    """

    order: str = ""
    """The order of the channels on the wire, such as ``"GRB"``."""
    timing: "Timing" = None  # type: ignore[assignment]
    """The datasheet's `Timing`."""
    channel_current: float = 20
    """What one channel draws at full, in mA. 20 is assumed where a chip gives none."""
    idle_current: float = 1
    """What a dark pixel draws, in mA. 1 is assumed where a chip gives none."""

    # What only some chips or strips have. A default on the class costs a strip no memory.
    _channel_bytes = 1
    _framing: "Framing | None" = None
    _extras: "Extras | None" = None
    _tone: "Tone | None" = None
    _limiter: "Limiter | None" = None

    def __init__(
        self,
        pin: "Any",
        n: int,
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "str | tuple[int, ...] | None" = None,
        strict: bool = False,
        max_current: "float | None" = None,
        correction: "Correction | None" = None,
    ) -> None:
        order: Any = self.order if pixel_order is None else pixel_order
        # The usual arguments pass here. Only the others make a board load the full check.
        if not (
            type(n) is int
            and 0 < n <= 100_000
            and pin is not None
            and not isinstance(pin, (int, str))
            and isinstance(order, str)
            and len(order) == len(self.order)
            and "".join(sorted(order)) in ("BGR", "BGRW")
            and hasattr(self.timing, "t0h")
        ):
            from .advice import check_strip

            n, order = check_strip(self, pin, n, order)
        super().__init__(n, byteorder=order, brightness=brightness, auto_write=False)
        if correction is not None or self._channel_bytes > 1:
            self.correction = correction
        if max_current is not None:
            self.max_current = max_current
        size = n * self.bpp * self._channel_bytes
        if self._framing:
            size = self._framing.allocate(size)
        # Last, so that nothing can fail once the pin is held.
        self._output = open_output(pin, self.timing, size, strict, self._extras)
        self._send: "Callable[[bytearray], None] | None" = self._output._write
        self.auto_write = auto_write

    def _transmit(self, frame: bytearray) -> None:
        if self._send is None:
            raise RuntimeError("deinit() was called on this strip. Make a new one.")
        if self._tone:
            frame = self._tone.apply(self)
        if self._limiter:
            frame = self._limiter.apply(frame)
        if self._framing:
            frame = self._framing.apply(frame)
        self._send(frame)

    def load(self, data: "Any") -> None:
        """Set every pixel from bytes in R, G, B(, W) order, whatever the order on the wire.

        Grey stays on the colour LEDs, and three channels on an RGBW strip leave white off.
        On CPython, `data` may also be a NumPy array or a Pillow image, read row by row.
        """
        if _ON_HOST:
            self._load(data)
            return
        from .loading import load

        load(self, data)

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @property
    def output(self) -> "Output":
        """The route to the wire. Print it for its pulses, or read its ``verdict``."""
        return self._output

    @property
    def estimated_current(self) -> float:
        """The mA that the frame `show` would send now will draw. An estimate, not a reading."""
        from .power import estimate

        return estimate(self, super().show)

    @property
    def max_current(self) -> "float | None":
        """The most that a frame may draw, in mA, or ``None`` for no limit."""
        return self._limiter.limit if self._limiter else None

    @max_current.setter
    def max_current(self, limit: "float | None") -> None:
        if limit is None:
            self._limiter = None
        else:
            from .power import Limiter

            self._limiter = Limiter(self, limit)
        if self.auto_write:
            self.show()

    @property
    def correction(self) -> "Correction | None":
        """The `Correction` applied to every frame, or ``None``."""
        return self._tone.correction if self._tone else None

    @correction.setter
    def correction(self, correction: "Correction | None") -> None:
        if correction is not None:
            from .correction import make_tone

            self._tone = make_tone(self, correction)
        elif self._channel_bytes > 1:
            from .tone import Tone

            self._tone = Tone(self)
        else:
            self._tone = None
        if self.auto_write:
            self.show()

    def deinit(self) -> None:
        """Blank the strip and free the pin. A second call does nothing."""
        if self._send is None:
            return
        try:
            if not self._output._failed:
                self.fill(0)
                if not self.auto_write:
                    self.show()
        finally:
            self._send = None
            self._output._deinit()

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
