# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The names in the board code's annotations, for type checkers. No program loads this.

A board keeps every identifier that it reads, even under ``if TYPE_CHECKING``, so the modules there
take these with one ``import *``.
"""

from array import array as array
from collections.abc import Callable as Callable
from collections.abc import Sequence as Sequence
from typing import Any as Any
from typing import Optional

from typing_extensions import Self as Self

from ..correction import Correction as Correction
from ..framing import Framing as Framing
from ..outputs import Output as Output
from ..outputs.extras import Extras as Extras
from ..outputs.grid import Symbol as Symbol
from ..outputs.spi_solver import Plan as Plan
from ..power import Limiter as Limiter
from ..strip import MultiLED as MultiLED
from ..timing import Timing as Timing
from ..tone import Tone as Tone

Window = tuple[int, Optional[int]]
Pulses = tuple[int, int, int, int]  # T0H, T0L, T1H, T1L
