# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A strip as a node that a sequencer sends to."""

from ..checks import number, whole
from ..runtime import twin
from ..views import check_pixels
from .canvas import Canvas, since
from .endpoint import Endpoint, address_bytes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_packets = twin("packets")

# The usual port, and the lowest and highest universe.
_PROTOCOLS = {"ddp": (4048, 0, 0), "sacn": (5568, 1, 63999), "artnet": (6454, 0, 32767)}


class Receiver:
    """Shows the frames that a sequencer sends. Call `poll` in a loop.

    :param pixels: a strip or a view.
    :param pool: CPython's ``socket`` module, or a board's socket pool.
    :param str protocol: ``"ddp"``, ``"sacn"`` or ``"artnet"``.
    :param str host: the address to bind. Broadcast and multicast need the default.
    :param int port: by default the protocol's own.
    :param str sender: the only address that is heard or answered.
    :param int offset: the sender's channel at which the pixels start, from 0, counted from the
        start of `universe` where there is one.
    :param int universe: the first one. By default 1 for sACN, and 0 for Art-Net.
    :param int universe_size: the channels used in each. By default 512 for RGBW, else 510.
    :param float blank_after: go dark after this many seconds without data.
    """

    def __init__(
        self,
        pixels: "Any",
        pool: "Any",
        *,
        protocol: str = "ddp",
        host: str = "0.0.0.0",
        port: "int | None" = None,
        sender: "str | None" = None,
        offset: int = 0,
        universe: "int | None" = None,
        universe_size: "int | None" = None,
        blank_after: "float | None" = None,
    ) -> None:
        n, bpp = check_pixels("Receiver", pixels), pixels.bpp
        if not hasattr(pixels, "load"):
            raise TypeError("Receiver needs a strip of this library. For another, use Join(strip).")
        if not (hasattr(pool, "socket") and hasattr(pool, "SOCK_DGRAM")):
            raise TypeError(
                f"pool must be the socket module, or on a board a SocketPool, not {pool!r}."
            )
        if not isinstance(protocol, str) or protocol not in _PROTOCOLS:
            raise ValueError(f"protocol must be 'ddp', 'sacn' or 'artnet', not {protocol!r}.")
        usual_port, lowest, highest = _PROTOCOLS[protocol]
        port = usual_port if port is None else whole("port", port, 1, 65535)
        address_bytes("host", host)
        if sender is not None:
            address_bytes("sender", sender)
        offset = whole("offset", offset, 0, 0x3000_0000)
        self._blank_ms = None
        if blank_after is not None:
            if not 0 < number("blank_after", blank_after, "2.5 (seconds)") <= 86400:
                raise ValueError(f"blank_after must be above 0 s and at most a day: {blank_after}.")
            self._blank_ms = int(blank_after * 1000)
        self._pixels, self._sender = pixels, sender
        self._canvas = Canvas(n, bpp, max(bpp, 4) if protocol == "ddp" else bpp)
        self._buffer = bytearray(_packets.LONGEST_PACKET)
        self._packet = memoryview(self._buffer)
        self._frames = self._ignored = 0
        universes = None
        if protocol != "ddp":
            from .universes import Universes

            size = (512 if bpp == 4 else 510) if universe_size is None else universe_size
            first = whole("universe", lowest if universe is None else universe, lowest, highest)
            universes = Universes(self._canvas, first, whole("universe_size", size, 1, 512), offset)
            last = universes.first + universes.count - 1
            if last > highest:
                raise ValueError(f"The strip would end in universe {last}. The last is {highest}.")
        elif universe is not None or universe_size is not None:
            raise ValueError("DDP has no universes. Use offset, or protocol='sacn' or 'artnet'.")
        self._endpoint: "Any" = Endpoint(pool, host, port, 32 * n * bpp)
        try:
            self._protocol = self._speak(protocol, universes, offset)
        except BaseException:
            self.deinit()
            raise

    def _speak(self, protocol: str, universes: "Any", offset: int) -> "Any":
        if protocol == "sacn":
            from .sacn import SACN

            return SACN(universes, self._endpoint.join)
        if protocol == "artnet":
            from .artnet import ArtNet

            return ArtNet(universes, self._endpoint.answer, self._endpoint.own_address)
        from .ddp import DDP

        return DDP(self._canvas, self._pixels.bpp, offset, self._endpoint.answer)

    @property
    def frames(self) -> int:
        """How many of the sender's frames were shown."""
        return self._frames

    @property
    def ignored(self) -> int:
        """How many packets were wrong, late, outranked, or meant for someone else."""
        return self._ignored

    def poll(self) -> bool:
        """Read what is waiting, show the newest whole frame if there is one, and say if it did."""
        if self._endpoint is None:
            raise RuntimeError("deinit() was called on this receiver. Make a new one.")
        canvas, now = self._canvas, _packets.ticks_ms()
        receive, read = self._endpoint.receive, self._protocol.read
        for _ in range(_packets.PACKETS_A_POLL):
            received = receive(self._buffer)
            if received is None:
                break
            size, sender = received
            heard = sender and self._sender in (None, sender[0])
            if not (heard and read(self._packet, size, sender, now)):
                self._ignored += 1
        # Only now: packets that waited in the socket were no quiet on the wire.
        self._protocol.idle(now)
        if canvas.ready:
            self._show(*canvas.take())
            self._frames += 1
            return True
        heard_at = canvas.heard_at
        if self._blank_ms is not None and heard_at is not None:
            if since(now, heard_at) >= self._blank_ms:
                canvas.heard_at = None
                canvas.clear()
                self._show(bytes(3 * canvas.n), 3)
        return False

    def _show(self, data: "Any", channels: int) -> None:
        pixels = self._pixels
        if channels > pixels.bpp:  # RGBW for RGB pixels, which ignore white as always
            data = _packets.without_white(data)
        if hasattr(pixels, "_load_and_show"):  # a view, whose strips may differ in auto_write
            pixels._load_and_show(data)
            return
        pixels.load(data)
        if not pixels.auto_write:
            pixels.show()

    def deinit(self) -> None:
        """Close the socket. The strip stays as it is."""
        endpoint, self._endpoint = self._endpoint, None
        if endpoint:
            endpoint.close()

    def __enter__(self) -> "Receiver":
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()
