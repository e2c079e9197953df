# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a strip does once it is made: the PixelBuf subclass under MultiLED."""

from .timing import ON_CPYTHON, forget

if ON_CPYTHON:
    from .on_cpython.strip import PixelBuf, with_turns
else:
    from adafruit_pixelbuf import PixelBuf

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c


class Strip(PixelBuf):
    # Types are comments here, because a SAMD21 can only just compile this file.
    timing: "c.Timing" = None  # type: ignore[assignment]
    _write = None  # type: c.Send | None
    _wire = None  # type: c.Wire | None
    _output = None  # type: c.Output | None
    _loader = None  # type: c.Loader | None
    _tone = None  # type: c.Render | None
    _correction = None  # type: c.Correction | None
    _limiter = None  # type: c.Limit | None
    _sent = None  # type: bytearray | None

    def _transmit(self, frame: bytearray) -> None:
        write, tone = self._write, self._tone
        if not write:
            raise RuntimeError("deinit() was called on this strip. Make a new one.")
        if tone:
            frame = tone(frame, True)
        self._sent = frame
        limiter = self._limiter
        if limiter:
            limiter.send(frame)
        else:
            write(frame)

    def _show_plainly(self) -> None:
        super().show()  # never a subclass's

    def wait(self) -> None:
        """Return when the last frame has latched."""
        if self._write and self._wire:
            self._wire.wait()
        elif self._write:
            __import__("microcontroller").delay_us(self.timing.reset_us)

    def load(self, data: "c.Frame") -> None:
        """Set every pixel from R, G, B(, W) bytes, an array, a `Canvas` or a Pillow image."""
        if not self._loader:
            if ON_CPYTHON:
                from .on_cpython.load import load
            else:
                from .on_board.load import load
            self._loader = load
        self._loader(self, data)

    @property
    def output(self) -> "c.Output":
        """The route to the wire. Print it, or read its ``verdict``."""
        if not self._output:
            from .outputs import NativeOutput

            output = NativeOutput(self.pin)
            output._adopt(self.timing, self._held)
            self._output = output
        return self._output

    @property
    def estimated_current(self) -> float:
        """The mA that the next frame will draw. An estimate, not a reading."""
        from .light.pipeline import estimate

        return estimate(self)

    @property
    def max_current(self) -> "c.MaxCurrent":
        """The most that a frame may draw, in mA; a `Supply`; or ``None``."""
        return self._limiter.limit if self._limiter else None

    @max_current.setter
    def max_current(self, value: "c.MaxCurrent") -> None:
        from .limit import apply

        apply(self, value)

    @property
    def correction(self) -> "c.Correction | None":
        """The `Correction` applied to every frame, or ``None``."""
        return self._correction

    @correction.setter
    def correction(self, value: "c.Correction | None") -> None:
        from .light.toning import apply

        apply(self, value)
        forget()

    def deinit(self) -> None:
        """Blank the strip and free the pin. If that fails, it can be called again."""
        if self._write:
            self.fill(0)
            if not self.auto_write:
                self.show()
        self._free()

    def _free(self) -> None:
        Strip.wait(self)
        self._write = None
        while self._held:
            self._held[-1].deinit()
            self._held.pop()


if ON_CPYTHON:
    with_turns(Strip)
