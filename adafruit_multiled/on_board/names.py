# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The answer to a name that the package doesn't have."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable


def check(name: str) -> None:
    if name in ("VirtualStrip", "rpi_ws281x"):
        raise ImportError(name + " is for a Pi or a laptop. A board has none.")


def answer(name: str, others: "Iterable[str]", chips: "Callable[[], object]") -> object:
    if name.startswith("_"):
        raise AttributeError(name)
    raise ImportError(
        f"adafruit_multiled has no {name!r}. Check the spelling and capitals with 'multiled chips'."
        + " If it was left off this drive, run 'multiled install DRIVE' again, or add --chip NAME."
    )
