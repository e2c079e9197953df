# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The public names that are not chips. A chip is found by the name of its module in ``chips``."""

from . import _ON_HOST

_MODULES = {
    "Correction": "correction",
    "MultiLED": "strip",
    "NativeOutput": "outputs.native",
    "PIOOutput": "outputs.bitbang_pio",
    "SPIOutput": "outputs.bitbang_spi",
    "Timing": "timing",
}
if _ON_HOST:
    _MODULES["VirtualStrip"] = "host.virtual"


def public_names() -> "list[str]":
    from .host.catalogue import all_chips

    return list(_MODULES) + [chip.__name__ for chip in all_chips()]


def look_up(name: str) -> object:
    if name == "Timing":
        from .advice import check_timing

        __import__("adafruit_multiled.timing").timing._check = check_timing
    if name in _MODULES:
        return getattr(__import__("adafruit_multiled." + _MODULES[name], None, None, [name]), name)
    if _ON_HOST and name == "__all__":
        return public_names()
    if _ON_HOST or name.startswith("_"):
        raise AttributeError(f"module 'adafruit_multiled' has no attribute {name!r}")
    raise ImportError(
        f"adafruit_multiled has no {name!r}. Check the spelling and capitals with 'multiled chips'."
        " If it was left off this drive, add it with 'multiled install DRIVE --chip NAME'."
    )
