# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
from typing import Any

def __getattr__(name: str) -> Any: ...
