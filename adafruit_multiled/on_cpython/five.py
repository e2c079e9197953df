# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""CPython's buffer holds five channels by itself."""


class FiveChannels:
    """Goes before MultiLED among a chip's bases."""

    def _lay_out(self, n: int, order: str) -> tuple[int, str]:
        return n, order
