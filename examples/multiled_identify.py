# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Find out what an unknown strip is. Wire it to PIN, run this, and answer in the console."""

import board

from adafruit_multiled import WS2812B

PIN = "D12"
ANSWERS = {"R": "red", "G": "green", "B": "blue", "W": "white", "N": "none"}
CLASSES = {
    "GRB": "WS2812B",
    "RGB": "WS2811",
    "GRBW": "SK6812RGBW",
    "RGBW": "RGBWPixels",
    "WRGB": "WS2814A",
}


def ask(step):
    while True:
        typed = input(
            f"{step} of 4: what colour is the FIRST LED? (red, green, blue, white, none) "
        )
        typed = typed.strip().lower()
        if typed in ("off", "dark", "black", "nothing"):
            return "N"
        for letter, word in ANSWERS.items():
            if typed and word.startswith(typed):
                return letter
        print("Please type one of those words, or its first letter.")


# In RGB order, load() sends the bytes just as they are. Light one of the first four at a time.
seen = ""
with WS2812B(getattr(board, PIN), 60, pixel_order="RGB") as pixels:
    for place in range(4):
        frame = bytearray(180)
        frame[place] = 40
        pixels.load(frame)
        seen += ask(place + 1)

# On a strip with three colours, the fourth byte belongs to the second LED.
order = seen[:3] if seen[3] == "N" else seen
if "".join(sorted(order)) in ("BGR", "BGRW"):
    name = CLASSES.get(order, "WS2812B" if len(order) == 3 else "SK6812RGBW")
    option = "" if order in CLASSES else f', pixel_order="{order}"'
    print(f"The order is {order}. Put your own number of pixels in place of 30:")
    print(f"from adafruit_multiled import {name}")
    print(f"pixels = {name}(board.{PIN}, 30{option})")
elif seen == "NNNN":
    print(f"Nothing lit. Check the power, the shared ground, and that {PIN} goes to DIN.")
else:
    print("Those answers fit no order. Try again; if they stay the same, the chip may have")
    print("16 bits, a slow bit or a line that rests high. See: multiled chips")
