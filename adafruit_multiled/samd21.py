# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The choice on a SAMD21, which has two routes and no room for the table of routes."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import contracts as c

PASSING = True


def connect(strip: "c.Chip", n: int, order: str, strict: bool, background: bool) -> None:
    pin, timing, features = strip.pin, strip.timing, strip._features()
    is_bus = hasattr(pin, "try_lock")
    has_options = "gap_us" in features or "backup_pin" in features
    is_native = not (is_bus or timing.idle_high or has_options)
    has_spi = is_bus or pin == getattr(__import__("board"), "MOSI", None)
    # A 1 may be as short as 708 ns here. To a chip that takes this for a 0, the route is unfit.
    is_slow = (timing.t0h[1] or timing.t1h[0]) + timing.t1h[0] >= 1416
    rank = 0
    if is_native and not is_slow:
        rank = 2 if strip.output.verdict == "in spec" else int(strip.output.verdict != "unfit")
    if rank < 1 + bool(strict) and has_spi and not has_options:
        from .samd21_spi import connect

        if connect(strip, strict):
            rank = 3
    if "gap_us" in features:
        raise RuntimeError("A SAMD21 can't send pixel_gap. Leave it out, or use an RP2040.")
    if rank < 1 + bool(strict):
        words = str(strip.output) if is_native else ""
        from .outputs.advice import cannot_send, refusal, warn_unfit

        if strict or not is_native:
            raise refusal([words or cannot_send("neopixel_write", features)], strict)
        warn_unfit(words, [])
    if rank < 3:
        from .usual import claim

        claim(pin, strip._held)
        strip._attach()
    strip.output._wished = background
    if "header" in features or "trailer" in features or "reserves_ff" in features:
        from .timing import forget

        forget()
        from .light.framing import Framing
        from .spec import Spec

        strip._write = Framing(Spec(timing, n, order, False, features), strip._write).write  # type: ignore[arg-type]
