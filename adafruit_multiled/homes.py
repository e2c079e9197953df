# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Where each public name that is no chip lives. A chip's module is its name in lower case."""

MODULES = {
    "Correction": "light.correction",
    "DMAOutput": "outputs.dma",
    "Join": "views.join",
    "Matrix": "views.matrix",
    "MultiLED": "strip",
    "NativeOutput": "outputs.native",
    "PIOOutput": "outputs.pio",
    "Receiver": "net.receiver",
    "SPIOutput": "outputs.spi",
    "Section": "views.section",
    "Supply": "light.supply",
    "Timing": "spec",
    "VirtualStrip": "outputs.virtual",
}
