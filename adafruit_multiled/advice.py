# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Checks whose messages a board should load only when it may need them."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .host.hints import *


def check_timing(timing: "Timing") -> None:
    for name in ("t0h", "t0l", "t1h", "t1l", "bit"):
        window = getattr(timing, name)
        if name == "bit" and window is None:
            continue
        is_pair = isinstance(window, (tuple, list)) and len(window) == 2
        whole = is_pair and isinstance(window[0], int) and isinstance(window[1], (int, type(None)))
        if not (whole and window[0] >= 0 and (window[1] is None or window[1] >= max(window[0], 1))):
            raise (ValueError if whole else TypeError)(
                f"{name} must be (shortest, longest) in whole ns, such as (200, 400) or"
                f" (600, None), not {window!r}."
            )
    reset = timing.reset_us
    if not isinstance(reset, int) or reset < 1:
        raise (ValueError if isinstance(reset, int) else TypeError)(
            f"reset_us must be a whole number of microseconds above 0, such as 280, not {reset!r}."
        )


def check_strip(strip: "MultiLED", pin: object, n: "Any", order: "Any") -> "tuple[int, str]":
    """Return the count as an int and the order in capitals, or say which argument is wrong."""
    # On the smallest boards, a class has no __name__.
    chip = repr(type(strip)).split("'")[1].split(".")[-1]
    if not (_is_order(strip.order) and hasattr(strip.timing, "t0h")):
        raise TypeError(
            f"{chip} is not a complete chip. Use a class such as WS2812B, or a subclass that sets"
            " order, such as 'GRB' or 'GRBW', and timing, a Timing."
        )
    is_whole = (isinstance(n, int) or hasattr(n, "__index__")) and not isinstance(n, bool)
    if not is_whole and (isinstance(pin, int) or hasattr(pin, "__index__")):
        raise TypeError(f"The pin comes first, then the count: {chip}(board.D12, {pin}).")
    if pin is None or isinstance(pin, (int, str)):
        raise TypeError(
            f"pin must be a pin such as board.D12, an SPI bus or an output, not {pin!r}."
        )
    if not is_whole:
        raise TypeError(f"n must be a whole number of pixels, such as 30, not {n!r}.")
    if not 0 < n <= 100_000:
        raise ValueError(f"n must be from 1 to 100,000 pixels, not {n}.")
    return int(n), _check_order(chip, strip.order, order)


def _is_order(order: object) -> bool:
    return isinstance(order, str) and "".join(sorted(order.upper())) in ("BGR", "BGRW")


def _check_order(chip: str, own: str, given: object) -> str:
    order = given
    if isinstance(given, tuple):  # as early versions of neopixel spelled their constants
        order = "".join(["RGBW"[at] if at in range(4) else "?" for at in given])
    if not isinstance(order, str):
        raise TypeError(f"pixel_order must be letters such as {own!r}, not {given!r}.")
    if not _is_order(order):
        raise ValueError(
            f"pixel_order must have each letter of {own!r} once, in any order, not {given!r}."
        )
    if len(order) != len(own):
        fitting = "SK6812RGBW" if len(order) == 4 else "WS2812B"
        raise ValueError(
            f"pixel_order {given!r} has {len(order)} colours, but {chip} has {len(own)}."
            f" Use a class with {len(order)}, such as {fitting}."
        )
    return order.upper()


def bad_frame_size(n: int, bpp: int, given: int) -> ValueError:
    return ValueError(f"load() needs {n * bpp} bytes for {n} pixels of {bpp}, but got {given}.")


def bad_gain(gain: object) -> Exception:
    return (ValueError if isinstance(gain, int) else TypeError)(
        f"gain must be a whole number from 0 to 15, not {gain!r}."
    )
