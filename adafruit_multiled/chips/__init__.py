# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""MultiLED, and one module for each chip, named as its class in lower case.

``_facts`` are a chip's supply voltage and the sources of its timing and currents. A class with an
option of its own spells out all the others too, so that help() and editors show them.
"""

from ..strip import Strip
from ..timing import PORT, forget

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .. import contracts as c


class MultiLED(Strip):
    """A strip of single-wire LEDs, and the base of every chip class.

    Index and slice it like a list of colours: ``(red, green, blue)``,
    ``(red, green, blue, white)`` or ``0xRRGGBB``.

    :param pin: the data pin, an SPI bus, or an output.
    :param n: the number of pixels, 1 to 100,000.
    :param brightness: 0.0 to 1.0.
    :param auto_write: send a frame after every change. If false, call ``show()``.
    :param pixel_order: the order on the wire, if not the chip's own.
    :param bpp: if given, it must be the chip's number of channels.
    :param strict: refuse any output that is not in spec.
    :param max_current: dim any frame that would draw more mA than this, or a `Supply`.
    :param correction: a `Correction`, such as gamma.
    :param background: prefer an output whose ``show()`` returns while the frame goes out.
    """

    order = ""
    channel_current: "c.Current" = 20
    idle_current: float = 1
    _options: "c.Features" = {}  # a chip's fixed features, and those that the program chose

    def __init__(
        self,
        pin: "c.Target",
        n: int,
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        pixel_order: "c.Order | None" = None,
        bpp: "int | None" = None,
        strict: bool = False,
        max_current: "c.MaxCurrent" = None,
        correction: "c.Correction | None" = None,
        background: bool = False,
    ) -> None:
        from ..usual import check, claimed

        self.pin = pin
        self._held = []  # type: list[c.Held]
        n, order, size, layout = check(self, n, pixel_order, bpp)
        super().__init__(size, byteorder=layout, brightness=brightness, auto_write=False)
        if not (strict or background) and claimed(self, n * len(order)):
            self._attach()
        del check, claimed
        forget()
        if not self._write:
            if PORT == "Atm" and not hasattr(pin, "verdict"):
                from ..samd21 import connect
            else:
                from ..outputs.routes import connect
            connect(self, n, order, strict, background)
            forget()
        try:
            if correction is not None or "channel_bytes" in self._features():
                self.correction = correction
            if max_current is not None:
                self.max_current = max_current
        except BaseException:
            self._free()
            raise
        self.auto_write = auto_write

    def _features(self) -> "c.Features":
        return self._options.copy()

    def _attach(self) -> None:
        send, line = __import__("neopixel_write").neopixel_write, self._held[-1]
        self._write = lambda frame: send(line, frame)

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self)

    def write(self) -> None:
        """The old name of ``show()``."""
        self.show()

    def __enter__(self) -> "c.Self":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(list(self))


# A user's own file in this folder may look for it there.
__import__("sys").modules[Strip.__module__].MultiLED = MultiLED
