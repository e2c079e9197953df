# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A view's ``load`` on a board."""

from __future__ import annotations

from ..checks import is_picture
from ..loading import frame_bytes, load_run, takes_flat

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..contracts import Frame, Layer, Shape, Strip


def load_pieces(
    first: Strip, layers: list[Layer], data: Frame, n: int, bpp: int, shape: Shape
) -> None:
    """A view's ``load``. A picture gives each strip the channels that it has."""
    adapts = is_picture(data)
    if is_picture(data):
        data._check_shape(shape)
    last: Strip | None = None
    for layer in layers:
        for start, strip, places in layer:
            if strip is None:
                continue
            if strip is not last:
                if last is None or (adapts and strip.bpp != last.bpp):
                    frame = memoryview(frame_bytes(data, n, strip.bpp if adapts else bpp, first))
                    channels = len(frame) // n
                last, is_flat = strip, takes_flat(strip, channels)
            start *= channels  # noqa: PLW2901
            part = frame[start : start + len(places) * channels]
            if is_flat and type(places) is range:  # as `load_run`, whose call costs a tenth more
                stop = places.stop
                strip[places.start : stop if stop >= 0 else None : places.step] = part
            else:
                load_run(strip, places, part)
