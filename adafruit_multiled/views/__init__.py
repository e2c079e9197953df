# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What every view has in common: it acts as a strip, and holds no pixels of its own."""

from array import array

from ..runtime import twin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

HOLE = -1

_placing = twin("placing")


def check_pixels(name: str, pixels: "Any") -> int:
    if not all([hasattr(pixels, part) for part in ("show", "fill", "bpp", "auto_write")]):
        raise TypeError(f"{name} needs a strip or a view, such as WS2812B(...), not {pixels!r}.")
    return len(pixels)


class View:
    """For each pixel, keeps which strip it is on and where. So nesting costs nothing later."""

    def __init__(self, parts: "Any") -> None:
        """`parts` are pairs of a strip or view, and the indices to take from it."""
        strips: "list[Any]" = []
        owners, places = array("h"), array("l")
        for pixels, indices in parts:
            inner = pixels._layout() if isinstance(pixels, View) else ([pixels], None, None)
            numbers = []
            for strip in inner[0]:
                if not [known for known in strips if known is strip]:
                    strips.append(strip)
                numbers.append([known is strip for known in strips].index(True))
            for index in indices:
                owner = HOLE if index is None else inner[1][index] if inner[1] else 0
                owners.append(HOLE if owner == HOLE else numbers[owner])
                places.append(0 if owner == HOLE else inner[2][index] if inner[2] else index)
        # Only the strips that it reaches, in the order of its parts.
        used = sorted(set(owners) - {HOLE}) or range(len(strips))
        if len(used) < len(strips):
            owners = array("h", [HOLE if owner == HOLE else used.index(owner) for owner in owners])
        self._strips = [strips[number] for number in used]
        self._owners, self._places = owners, places
        self._bpp = min([strip.bpp for strip in self._strips])
        self._placer = _placing.Placer(self._strips, owners, places, self._bpp)

    def _layout(self) -> "Any":
        return self._strips, self._owners, self._places

    def __len__(self) -> int:
        return len(self._owners)

    @property
    def n(self) -> int:
        """The number of pixels."""
        return len(self._owners)

    @property
    def bpp(self) -> int:
        """The fewest channels that any strip underneath has."""
        return int(self._bpp)

    @property
    def brightness(self) -> "Any":
        """That of the first strip underneath. Setting it sets that of all, in their full length."""
        return self._strips[0].brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._changed(self._placer.dim(value))

    @property
    def auto_write(self) -> "Any":
        """That of the first strip underneath. Setting it sets that of all."""
        return self._strips[0].auto_write

    @auto_write.setter
    def auto_write(self, value: bool) -> None:
        for strip in self._strips:
            strip.auto_write = value

    def __getitem__(self, index: "Any") -> "Any":
        if isinstance(index, slice):
            return tuple([self[each] for each in range(*index.indices(len(self)))])
        index = _placing.position_in(len(self._owners), index)
        owner = self._owners[index]
        return (0,) * self._bpp if owner == HOLE else self._strips[owner][self._places[index]]

    def __iter__(self) -> "Any":
        for index in range(len(self)):
            yield self[index]

    def __setitem__(self, index: "Any", color: "Any") -> None:
        if isinstance(index, slice):
            self._changed(self._placer.assign(range(*index.indices(len(self))), color))
        else:
            self._set(_placing.position_in(len(self._owners), index), color)

    def _set(self, index: int, color: "Any") -> None:
        owner = self._owners[index]
        if owner != HOLE:
            self._strips[owner][self._places[index]] = color

    def fill(self, color: "Any") -> None:
        """Give every pixel one colour."""
        self._changed(self._placer.fill(color))

    def load(self, data: "Any") -> None:
        """Set every pixel from bytes, as a strip's ``load`` does."""
        self._changed(self._placer.load(data))

    def _load_and_show(self, data: "Any") -> None:
        _show(self._placer.load(data))

    def show(self) -> None:
        """Send a frame on each strip underneath."""
        _show(self._strips)

    def wait(self) -> None:
        """Return when the last frame has latched on each strip underneath."""
        for strip in self._strips:
            if hasattr(strip, "wait"):
                strip.wait()

    @staticmethod
    def _changed(strips: "list[Any]") -> None:
        _show([strip for strip in strips if strip.auto_write])

    def __repr__(self) -> str:
        return repr(list(self))


def _show(strips: "list[Any]") -> None:
    if len(strips) > 1:
        # On a Supply, all say what they want first. Those that will draw more then go last.
        lights = [getattr(strip, "_light", None) for strip in strips]
        shares = [light and light.prepare() for light in lights]
        if any(shares):
            rising = [bool(share and share.rises()) for share in shares]
            strips = [s for last in (False, True) for s, up in zip(strips, rising) if up == last]
    for strip in strips:
        strip.show()
