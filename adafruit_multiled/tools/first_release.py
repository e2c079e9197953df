# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What the first release's installer wrote. It kept no list on the drive."""

FILES = [
    name + ".py"
    for name in """
    __init__ advice chips/__init__ chips/_backup chips/_gain chips/_gap chips/_narrow
    chips/_sk6812 chips/_slow chips/_titan chips/_ucs chips/_worldsemi chips/apa106
    chips/backuprgbwpixels chips/dualinputrgbpixels chips/grbpixels chips/gs8208 chips/p943
    chips/pl9823 chips/rgbpixels chips/rgbwpixels chips/sk6812 chips/sk6812rgbw chips/sk6813
    chips/sk6822 chips/sm16703 chips/sm16704 chips/sm16803 chips/sm16804 chips/sm16824
    chips/tm1803 chips/tm1804 chips/tm1809 chips/tm1812 chips/tm1814 chips/tm1829 chips/tm1914
    chips/ucs1903 chips/ucs1903_400 chips/ucs1904 chips/ucs2904 chips/ucs8903 chips/ws2811
    chips/ws2811_400 chips/ws2812 chips/ws2812b chips/ws2812b_v5 chips/ws2813 chips/ws2814
    chips/ws2814a chips/ws2815 chips/ws2815b chips/ws2816 chips/ws2818 chips/ws2818b correction
    framing loading names outputs/__init__ outputs/bitbang_pio outputs/bitbang_spi
    outputs/extras outputs/fallback outputs/find_pio outputs/given outputs/grid outputs/native
    outputs/onboard outputs/pio_program outputs/pio_solver outputs/pio_tags outputs/ports
    outputs/report outputs/spi_encoder outputs/spi_solver power settings strip timing tone
    """.split()
]
