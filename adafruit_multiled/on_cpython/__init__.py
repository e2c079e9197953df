# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The twins for CPython, which a board never needs. Here is what every strip does need."""

from __future__ import annotations

from functools import partial, wraps
from typing import Any, Callable, TypeVar, cast

from .buffer import Buffer as PixelBuf
from .line import line_for as Line

__all__ = ["Line", "PixelBuf", "after_turn", "in_turn", "last_turn"]

Method = TypeVar("Method", bound=Callable[..., None])


def in_turn(method: Method) -> Method:
    """No other thread sends on the strip's wire while this method runs."""

    @wraps(method)
    def waiting(pixels: PixelBuf, *arguments: Any) -> None:
        pixels._turns.take(partial(method, pixels, *arguments))

    return cast(Method, waiting)


def last_turn(method: Method) -> Method:
    """As `in_turn`, and every frame from now on is black, whatever other threads set."""

    @wraps(method)
    def in_the_dark(pixels: PixelBuf) -> None:
        pixels._go_dark()
        method(pixels)

    return cast(Method, in_turn(in_the_dark))


def after_turn(method: Method) -> Method:
    """Called in a turn, it runs when that ends: a signal handler may have cut into a frame."""

    @wraps(method)
    def later(pixels: PixelBuf) -> None:
        pixels._turns.afterwards(partial(method, pixels))

    return cast(Method, later)
