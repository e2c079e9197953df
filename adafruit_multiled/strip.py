# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""MultiLED, the PixelBuf subclass under every chip: it wires a Spec, the light and an output."""

from .outputs.native import open_usual
from .runtime import twin
from .spec import Spec

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import on_cpython as core
else:
    core = twin()


class MultiLED(core.PixelBuf):
    """A strip of single-wire LEDs, and the base of every chip class.

    Index and slice it like a list of colours. A colour is ``(red, green, blue)``,
    ``(red, green, blue, white)`` or ``0xRRGGBB``. Nothing is sent until the first change or
    ``show()``.

    :param pin: the data pin, an SPI bus, or one of the library's outputs.
    :param int n: the number of pixels, 1 to 100,000.
    :param float brightness: 0.0 to 1.0.
    :param bool auto_write: send a frame after every change. If false, call ``show()``.
    :param str pixel_order: the order of the colours on the wire, if not the chip's own.
    :param int bpp: as in ``neopixel``. If given, it must be the chip's number of channels.
    :param bool strict: refuse any output that is not in spec.
    :param max_current: dim any frame that would draw more than this many mA, or a `Supply`.
    :param Correction correction: gamma, balance, white extraction and dithering.
    :param bool background: prefer an output whose ``show()`` returns while the frame goes out.
    """

    order: str = ""
    """The order of the channels on the wire, such as ``"GRB"``."""
    timing: "Any" = None
    """The datasheet's `Timing`."""
    channel_current: float = 20
    """What one channel draws at full, in mA. 20 is assumed where a chip gives none."""
    idle_current: float = 1
    """What a dark pixel draws, in mA. 1 is assumed where a chip gives none."""

    # What only some strips have. A default on the class costs a strip no memory.
    _lay_out: "Any" = None  # for five channels: the size and order to give to PixelBuf
    _light: "Any" = None

    def __init__(
        self,
        pin: "Any",
        n: int,
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "Any" = None,
        bpp: "int | None" = None,
        strict: bool = False,
        max_current: "Any" = None,
        correction: "Any" = None,
        background: bool = False,
    ) -> None:
        own = self.order
        order = own if pixel_order is None else pixel_order
        # The usual arguments pass here. Only the others make a board load the full check.
        if not (
            type(n) is int
            and 0 < n <= 100_000
            and pin is not None
            and not isinstance(pin, (int, str))
            and isinstance(order, str)
            and isinstance(own, str)
            and sorted(order) == sorted(own)
            and "".join(sorted(order)) in ("BGR", "BGRW")
            and not self._lay_out
            and bpp in (None, len(own))
            and hasattr(self.timing, "t0h")
        ):
            from .arguments import check_strip

            n, order = check_strip(type(self), own, self.timing, self._lay_out, pin, n, order, bpp)
        self.pin = pin
        spec = Spec(self.timing, n, order, bool(background), self._describe)
        spec.label = (type(self), own, self.channel_current, self.idle_current)
        if self._lay_out:
            n, order = self._lay_out(n, spec.order)
        super().__init__(n, byteorder=order, brightness=brightness, auto_write=False)
        output = open_usual(pin, spec, strict)
        if not output:
            from .outputs.choice import open_output

            output = open_output(pin, spec, strict)
        self._output: Any = output
        self._send: Any = output._write
        try:
            if correction is not None or spec.size != spec.n * len(own) or spec.reserves_ff:
                self.correction = correction
            if max_current is not None:
                self.max_current = max_current
        except BaseException:
            output._deinit()
            raise
        self.auto_write = auto_write

    def _describe(self, spec: Spec) -> None:
        """Where a chip adds its framing and options."""

    def _transmit(self, frame: bytearray) -> None:
        if not self._send:
            raise RuntimeError("deinit() was called on this strip. Make a new one.")
        self._send(frame)

    @core.in_turn
    def _add_light(self) -> None:
        if not self._light:
            from .light.pipeline import Light

            self._light = Light(self, super().show, self._output)
            self._send = self._send and self._light.send

    @core.in_turn
    def wait(self) -> None:
        """Return when the last frame has latched."""
        if self._send:
            self._output._wait()

    def write(self) -> None:
        """The name that old programs use for ``show()``."""
        self.show()

    def load(self, data: "Any") -> None:
        """Set every pixel from bytes in R, G, B(, W) order, whatever the order on the wire.

        Grey stays on the colour LEDs, and three channels on an RGBW strip leave white off.
        On CPython, `data` may also be a NumPy array or a Pillow image, read row by row.
        """
        twin("loading").load(self, data)

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    @property
    def output(self) -> "Any":
        """The route to the wire. Print it for its pulses, or read its ``verdict``."""
        return self._output

    @property
    def estimated_current(self) -> "Any":
        """The mA that the frame `show` would send now will draw. An estimate, not a reading."""
        if not self._light:
            self._add_light()
        return self._light.estimate((self.channel_current, self.idle_current))

    @property
    def max_current(self) -> "Any":
        """The most that a frame may draw, in mA; a `Supply`; or ``None`` for no limit."""
        return self._light and self._light.limit

    @max_current.setter
    def max_current(self, limit: "Any") -> None:
        self._add_light()
        self._light.set_limit(limit, (self.channel_current, self.idle_current))
        if self.auto_write:
            self.show()

    @property
    def correction(self) -> "Any":
        """The `Correction` applied to every frame, or ``None``."""
        return self._light and self._light.correction

    @correction.setter
    def correction(self, correction: "Any") -> None:
        self._add_light()
        self._light.set_correction(correction)
        if self.auto_write:
            self.show()

    @core.last_turn
    def deinit(self) -> None:
        """Blank the strip, let that latch, and free the pin. A second call does nothing."""
        try:
            if self._send:
                self.fill(0)
                if not self.auto_write:
                    self.show()
        finally:
            self._free()

    @core.after_turn
    def _free(self) -> None:
        if self._send:
            self._send = None
            try:
                self._output._deinit()
            finally:
                if self._light:
                    self._light.stop()

    def __enter__(self) -> "Any":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))
