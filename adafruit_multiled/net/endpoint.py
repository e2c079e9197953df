# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""A UDP socket that never blocks, from CPython's ``socket`` or a board's socket pool."""

from errno import EADDRINUSE, EAGAIN, ETIMEDOUT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ANY_HOST = "0.0.0.0"
_EAGAIN_ON_WINDOWS = 10035


def address_bytes(name: str, address: "Any") -> bytes:
    parts = address.split(".") if isinstance(address, str) else []
    if len(parts) == 4 and all([part and not part.strip("0123456789") for part in parts]):
        if all([int(part) < 256 and str(int(part)) == part for part in parts]):
            return bytes([int(part) for part in parts])
    raise (ValueError if isinstance(address, str) else TypeError)(
        f"{name} must be an IPv4 address in quotes, such as '192.168.1.20', not {address!r}."
    )


class Endpoint:
    def __init__(self, pool: "Any", host: str, port: int, burst_bytes: int) -> None:
        self._pool = pool
        self._host = host
        self._may_join = host == ANY_HOST
        self._socket = udp = pool.socket(pool.AF_INET, pool.SOCK_DGRAM)
        try:
            udp.settimeout(0)
            if hasattr(pool, "SO_RCVBUF"):
                self._enlarge(burst_bytes)
            udp.bind((host, port))
        except OSError as error:
            udp.close()
            fix = "Stop the other program, or choose another port."
            if error.errno != EADDRINUSE:
                fix = "host must be an address of this computer, and the port free."
            cause = "the port is in use" if error.errno == EADDRINUSE else str(error)
            raise OSError(error.errno, f"Can't listen on {host}:{port}: {cause}. {fix}") from None

    def _enlarge(self, size: int) -> None:
        """A frame comes as one burst, perhaps while the last is on the wire."""
        pool = self._pool
        try:
            if self._socket.getsockopt(pool.SOL_SOCKET, pool.SO_RCVBUF) < size:
                self._socket.setsockopt(pool.SOL_SOCKET, pool.SO_RCVBUF, size)
        except OSError:
            pass  # more than the system allows

    def receive(self, buffer: bytearray) -> "Any":
        """The size and sender of a packet, or None. One that was lost has no sender."""
        try:
            return self._socket.recvfrom_into(buffer)
        except OSError as error:
            if error.errno in (EAGAIN, ETIMEDOUT, _EAGAIN_ON_WINDOWS, None):
                return None
            return 0, None  # Windows reports a long packet, or an answer that was refused

    def answer(self, packet: bytes, address: "Any") -> bool:
        try:
            self._socket.sendto(packet, address)
        except OSError:
            return False
        return True

    def join(self, universe: int) -> None:
        if not self._may_join:
            return
        group = bytes((239, 255, universe >> 8, universe & 0xFF))
        try:
            # A board has no name for the option, and passes lwIP's number on.
            option = getattr(self._pool, "IP_ADD_MEMBERSHIP", 3)
            self._socket.setsockopt(0, option, group + bytes(4))
        except (OSError, NotImplementedError, AttributeError) as error:
            self._may_join = False
            print(
                f"Warning: multicast for universe {universe} and up can't be joined here ({error})."
                + " Set the sender to unicast, with this node's address."
            )

    def own_address(self, towards: str) -> bytes:
        """The address by which `towards` reaches this node, or zeros if that can't be known."""
        host = self._host
        if host == ANY_HOST and hasattr(self._socket, "getsockname"):
            try:
                with self._pool.socket(self._pool.AF_INET, self._pool.SOCK_DGRAM) as probe:
                    probe.connect((towards, 9))  # this only picks a route, and sends nothing
                    host = probe.getsockname()[0]
            except OSError:
                pass
        elif host == ANY_HOST:
            try:
                import wifi

                host = str(wifi.radio.ipv4_address or host)
            except ImportError:
                pass
        return address_bytes("host", host)

    def close(self) -> None:
        self._socket.close()
