# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
frames = []
buffers = []
recording = True


def neopixel_write(gpio, buffer):
    if recording:
        assert gpio.direction == "output"
        frames.append(bytes(buffer))
        buffers.append(buffer)
