# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A board has no Raspberry Pi DMA."""

from ..spec import Spec, Unsuitable
from .abilities import NO_DMA


class Lane:
    def __init__(self, pin: object, spec: Spec) -> None:
        raise Unsuitable(NO_DMA)
