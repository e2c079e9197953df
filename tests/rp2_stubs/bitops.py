# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
def bit_transpose(source, output, width=8):
    assert 2 <= width <= 8 and len(source) % width == 0
    lane_bytes = len(source) // width
    assert len(output) >= 8 * lane_bytes
    for at in range(8 * lane_bytes):
        output[at] = 0
        for lane in range(width):
            output[at] |= (source[lane * lane_bytes + at // 8] >> 7 - at % 8 & 1) << lane
    return output
