# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The short way: usual arguments need no full check, and a usual pin needs no choice of route."""

from .timing import ON_CPYTHON, PORT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c

PASSING = True


def check(
    strip: "c.Chip", n: int, order: "c.Order | None", bpp: object
) -> "tuple[int, str, int, str]":
    """Return the count and the order, and then both as PixelBuf is to get them."""
    own = strip.order
    order = own if order is None else order
    if (
        type(n) is int
        and 0 < n <= 100_000
        and not isinstance(strip.pin, (int, str, type(None)))
        and type(order) is str
        and type(own) is str
        and sorted(order) == sorted(own)
        and "".join(sorted(own)) in ("BGR", "BGRW")
        and not hasattr(strip, "_lay_out")
        and bpp in (None, len(own))
        and hasattr(strip.timing, "t0h")
    ):
        return n, order, n, order
    from .arguments import check

    return check(strip, strip.pin, n, order, bpp)


def claim(pin: "c.Pin", held: "list[c.Held]") -> None:
    """Open a pin for neopixel_write, as the last of `held`."""
    import board
    import digitalio

    if PORT == "RP2" or pin == getattr(board, "NEOPIXEL", None):
        from .on_board.pins import prepare

        prepare(pin, held)
    line = digitalio.DigitalInOut(pin)
    held.append(line)
    line.switch_to_output()


def claimed(strip: "c.Chip", size: int) -> bool:
    """Take the first row of the table of routes, if no figure of this port can be in doubt."""
    pin, timing = strip.pin, strip.timing
    if (
        not ON_CPYTHON
        and PORT in "Atm Esp Mic nRF RP2".split()
        # Their longest 0 is 325 ns and their shortest 1 is 688. The chip must part the two.
        and 650 < (timing.t0h[1] or timing.t1h[0]) + timing.t1h[0] < 1376
        and timing.reset_us <= 976
        and (size < 4096 or PORT != "nRF")
        and not (timing.idle_high or strip._features())
        and not (hasattr(pin, "try_lock") or hasattr(pin, "verdict"))
    ):
        try:
            __import__("neopixel_write")
            claim(pin, strip._held)
            return True
        except Exception:  # the full choice meets it again, and knows what to do
            strip._free()
    return False
