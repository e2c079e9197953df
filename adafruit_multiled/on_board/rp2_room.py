# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""An RP2's neopixel_write borrows a state machine for each frame, and without one is silent."""

from array import array

from ..spec import Unsuitable

# As long as its program. A constant, because the firmware knows a program by its address.
_STAND_IN = array("H", [0xA042] * 4)

reservations: "list[Reservation]" = []


def is_left() -> bool:
    try:
        import rp2pio

        rp2pio.StateMachine(_STAND_IN, 1_000_000).deinit()
    except ImportError:
        pass
    except RuntimeError as error:
        from ..checks import reason

        return not reason(error)
    return True


class Reservation:
    """Keeps PIO strips from taking the last state machine."""

    def __init__(self) -> None:
        if not is_left():
            raise Unsuitable("neopixel_write: it needs a state machine, and all are in use.")
        reservations.append(self)

    def deinit(self) -> None:
        reservations.remove(self)
