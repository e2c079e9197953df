# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""The receiver's CPU, and a large display. All traffic is unicast on 127.0.0.1."""

import multiprocessing
import resource
import socket
import sys
import time
from collections import deque
from statistics import median
from typing import Any, Callable

from . import ROOT
from .measure import print_table, verdict

sys.path.insert(0, str(ROOT / "tests"))

from sacn import sACNreceiver  # noqa: E402
from sacn.receiving.receiver_socket_base import ReceiverSocketBase  # noqa: E402
from support import packets  # noqa: E402

from adafruit_multiled import Receiver, RGBPixels, VirtualStrip  # noqa: E402

HERE, PORT = "127.0.0.1", 45568
UNIVERSES = 32
PIXELS, RATE, SECONDS = 30_000, 40, 10


def udp() -> socket.socket:
    return socket.socket(socket.AF_INET, socket.SOCK_DGRAM)


def strip_of(n: int) -> tuple[RGBPixels, "deque[bytes]"]:
    wire = VirtualStrip()
    wire.frames = deque(maxlen=1)
    return RGBPixels(wire, n), wire.frames


class LoopbackSocket(ReceiverSocketBase):
    """The peer's own binds every interface. This reads as it does, on 127.0.0.1 alone."""

    def __init__(self) -> None:
        super().__init__(None)
        self.udp = udp()
        self.udp.bind((HERE, PORT + 1))
        self.udp.settimeout(0.1)

    def read_frame(self) -> None:
        for _ in range(UNIVERSES):
            self._listener.on_periodic_callback(time.time())
            self._listener.on_data(list(self.udp.recv(2048)), time.time())

    def stop(self) -> None:
        self.udp.close()


def cpu_per_universe() -> list[str]:
    def microseconds(read: Callable[[], Any], port: int, frame: int) -> float:
        for universe in range(UNIVERSES):
            packet = packets.sacn(bytes([frame % 256]) * 512, universe + 1, frame)
            sender.sendto(packet, (HERE, port))
        start = time.process_time()
        read()
        return (time.process_time() - start) * 1e6 / UNIVERSES

    pixels, peers_socket, heard = strip_of(170 * UNIVERSES)[0], LoopbackSocket(), []
    peer = sACNreceiver(socket=peers_socket)
    peers_socket._listener = peer._handler
    for universe in range(UNIVERSES):
        peer.register_listener("universe", lambda packet: heard.append(1), universe=universe + 1)
    with udp() as sender, Receiver(pixels, socket, protocol="sacn", host=HERE, port=PORT) as node:
        rounds = [
            (
                microseconds(node.poll, PORT, frame),
                microseconds(peers_socket.read_frame, PORT + 1, frame),
            )
            for frame in range(1, 201)
        ]
    assert (node.frames, len(heard)) == (200, 200 * UNIVERSES)
    ours, theirs = map(median, zip(*rounds))
    return [
        f"{ours:.1f}",
        f"{theirs:.1f}",
        f"{theirs / ours:.1f}x",
        "5x " + verdict(theirs >= 5 * ours),
    ]


def send_show(protocol: str) -> None:
    size, start = 1440 if protocol == "ddp" else 510, time.monotonic()
    blocks = range(0, 3 * PIXELS, size)
    with udp() as sender:
        for frame in range(RATE * SECONDS):
            time.sleep(max(start + frame / RATE - time.monotonic(), 0))
            data = bytes([frame % 256]) * size
            for number, at in enumerate(blocks):
                if protocol == "ddp":
                    packet = packets.ddp(data, at, 0x40 | (at == blocks[-1]))
                elif protocol == "sacn":
                    packet = packets.sacn(data, number + 1, frame)
                else:
                    packet = packets.artdmx(data, number, frame % 255 + 1)
                sender.sendto(packet, (HERE, PORT))


def large_display(protocol: str) -> list[str]:
    (pixels, frames), torn, peaks = strip_of(PIXELS), 0, []
    with Receiver(pixels, socket, protocol=protocol, host=HERE, port=PORT) as node:
        sender = multiprocessing.Process(target=send_show, args=(protocol,))
        sender.start()
        cpu = time.process_time()
        while sender.is_alive():
            if node.poll():
                torn += frames[0].count(frames[0][0]) != 3 * PIXELS
                peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
            time.sleep(0.002)
        node.poll()
        share = (time.process_time() - cpu) / SECONDS
    growth = peaks[-1] - peaks[RATE]
    met = verdict(node.frames >= 0.99 * RATE * SECONDS and not torn and growth < 500)
    return [protocol, str(node.frames), str(torn), f"{share:.0%}", str(growth), met]


def main() -> None:
    rows = [["Ours, us", "sacn, us", "Ratio", "Target"], cpu_per_universe()]
    print_table("CPU for each sACN universe; ours includes load and show", rows)
    rows = [["Protocol", "Frames", "Torn", "CPU", "Growth, KB", "Target"]]
    rows += map(large_display, ("ddp", "sacn", "artnet"))
    print_table(f"{PIXELS:,} pixels, {RATE} frames a second for {SECONDS} s", rows)


if __name__ == "__main__":
    main()
