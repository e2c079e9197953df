# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What a Receiver and a Remote share: a socket, whom they hear, and their counts."""

from __future__ import annotations

from .endpoint import Endpoint, address_bytes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ... import contracts as c


class Node:
    """A subclass opens `_endpoint`, once it has checked its own arguments."""

    _endpoint: Endpoint | None

    def __init__(self, host: str, sender: str | None) -> None:
        address_bytes("host", host)
        if sender is not None:
            address_bytes("sender", sender)
        self._sender = sender
        self._frames = self._ignored = 0
        self._last_ignored: str | None = None

    @property
    def frames(self) -> int:
        """How many of the show's frames were shown."""
        return self._frames

    @property
    def ignored(self) -> int:
        """How many packets were wrong, late, meant for someone else, or could not be used."""
        return self._ignored

    @property
    def last_ignored(self) -> str | None:
        """Why the last of those was ignored, in a few words. ``None`` if there was none."""
        return self._last_ignored

    def _ignore(self, reason: str) -> None:
        self._ignored += 1
        self._last_ignored = reason

    def _hears(self, sender: c.Address | None) -> c.TypeGuard[c.Address]:
        """Whether a packet is to be read. One that is not counts as ignored."""
        if not sender:
            self._ignore("a packet was lost")
        elif self._sender not in (None, sender[0]):
            self._ignore(f"it is from {sender[0]}, and sender is {self._sender}")
        else:
            return True
        return False

    def deinit(self) -> None:
        """Close the socket. The strip stays as it is."""
        endpoint, self._endpoint = self._endpoint, None
        if endpoint:
            endpoint.close()

    def __enter__(self) -> c.Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()
