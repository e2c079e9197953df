# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Several strips as one."""

from . import View, check_pixels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Join(View):
    """Strips or views end to end, as one strip.

    A colour means what it does on each strip, and reads back as that strip's tuple.

    :param parts: the strips or views, in order.
    """

    def __init__(self, *parts: "Any") -> None:
        if not parts:
            raise ValueError("Join needs at least one strip, as in Join(left, right).")
        if len(parts) == 1 and isinstance(parts[0], (list, tuple)):
            raise TypeError("Join takes each strip by itself. For a list, write Join(*strips).")
        super().__init__([(part, range(check_pixels("Join", part))) for part in parts])
