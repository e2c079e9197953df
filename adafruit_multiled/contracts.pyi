# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""What one part may ask of another. It is for mypy and editors, and never copied to a board."""

from collections.abc import Callable as Callable
from collections.abc import Iterator as Iterator
from collections.abc import Sequence
from typing import Any as Any
from typing import BinaryIO, Literal, Protocol, TypedDict, TypeVar

from typing_extensions import Buffer, TypeAlias
from typing_extensions import Self as Self

# Named here, so that a board's file needs one import for all its annotations.
from .light.correction import Correction as Correction
from .light.supply import Supply
from .outputs import Output as Output
from .spec import Spec as Spec
from .timing import Timing as Timing
from .waveforms import Plan as Plan

T = TypeVar("T")
Window: TypeAlias = tuple[int, int | None]
Pulses: TypeAlias = tuple[int, int, int, int]  # T0H, T0L, T1H, T1L
Color: TypeAlias = float | Sequence[float]
Levels: TypeAlias = tuple[int, ...]  # a colour as it reads back
Index: TypeAlias = int | slice | tuple[int, int]
# One colour or many, as the index has it. Any keeps callers from having to tell mypy which.
Read: TypeAlias = Levels | tuple[Levels, ...] | Any
Written: TypeAlias = Color | Sequence[Color]
Curves: TypeAlias = Sequence[Sequence[int]]
Order: TypeAlias = str | tuple[int, ...]
Current: TypeAlias = float | tuple[float, ...]  # for all channels, or for each
Bytes: TypeAlias = bytes | bytearray | memoryview
Action: TypeAlias = Callable[[], object]
Send: TypeAlias = Callable[[bytearray], None]
Render: TypeAlias = Callable[[bytearray, bool], bytearray]  # True if the frame will be sent
Encode: TypeAlias = Callable[[bytearray], Buffer]
Keep: TypeAlias = Callable[[bytearray], bytearray]
Loader: TypeAlias = Callable[..., None]
Claim: TypeAlias = Callable[..., Wire]
Assign: TypeAlias = Callable[..., list[Strip]]
MaxCurrent: TypeAlias = float | Supply | None
Channels: TypeAlias = int | Literal["own"] | None
Figures: TypeAlias = tuple[int, int, int, int, int, int]  # pulses, idle time, most bytes
Shape: TypeAlias = tuple[int, int] | None  # width and height
IndexOf: TypeAlias = Callable[[tuple[int, ...], Shape], int]
ReadColor: TypeAlias = Callable[[object], bytes | bytearray]
Table: TypeAlias = list[bytes]  # a palette, as each platform looks it up
Complain: TypeAlias = Callable[[str], Exception]
Address: TypeAlias = tuple[str, int]
Answer: TypeAlias = Callable[[Bytes, Address], bool]

class Features(TypedDict, total=False):
    """How a chip's frame differs from plain levels. `Spec` explains each."""

    channel_bytes: int
    spare: str
    header: bytes
    trailer: bytes
    reserves_ff: bool
    in_series: bool
    backup_pin: Pin
    backup_after: int
    gap_us: int

class Pin(Protocol):
    """A pin from ``board``."""

class Held(Protocol):
    def deinit(self) -> None: ...

class SPIBus(Held, Protocol):
    frequency: int
    def try_lock(self) -> bool: ...
    def unlock(self) -> None: ...
    def configure(self, *, baudrate: int, polarity: int, phase: int, bits: int) -> None: ...
    def write(self, buffer: Buffer, /) -> None: ...

Target: TypeAlias = Pin | SPIBus  # an output counts as a pin

class Wire(Protocol):
    """The end of a route. It is given a pin and sizes, never the strip."""

    def write(self, frame: bytearray, /) -> None:
        """Start a frame once the last one has latched. The frame is only borrowed."""
    def wait(self) -> None:
        """Return when the last frame has latched."""

class Tagging(Protocol):
    def encode(self, frame: bytearray) -> bytearray: ...

class Turns(Protocol):
    depth: int
    exiting: bool
    def take(self, action: Action) -> None: ...
    def finish(self) -> None: ...

class SharedWire(Wire, Protocol):
    """On CPython every wire is one: threads take turns at it."""

    @property
    def turns(self) -> Turns: ...
    @property
    def failed(self) -> bool:
        """It can never send again."""

class Limit(Protocol):
    """Stands between a strip's rendered frames and its wire."""

    @property
    def limit(self) -> Any:
        """What ``max_current`` was given: a number, or the Supply."""
    def send(self, levels: bytearray, /) -> None: ...

class Scaler(Protocol):
    """On a board it holds one frame, and each result is good until the next call."""

    def keep(self, levels: bytearray) -> bytearray:
        """Take a frame that is only borrowed, and return what `dim` wants for it."""
    def dim(self, kept: bytearray, factor: int, /) -> bytearray: ...

class Limited(Strip, Ordered, Protocol):
    """What a limit or a correction asks of a strip."""

    timing: Timing
    channel_current: Current
    idle_current: float
    _wire: Wire | None  # None if it took the short way
    _write: Send | None  # None once it has ended
    _limiter: Limit | None
    _tone: Render | None
    _correction: Correction | None
    _sent: bytearray | None  # its last frame before the limit; on a board, a live buffer
    def _features(self) -> Features: ...

class Chip(Limited, Protocol):
    """What the choice of a route asks of a new strip, and gives it."""

    pin: Any
    order: str
    _held: list[Held]
    _output: Output | None
    @property
    def output(self) -> Output: ...
    def _attach(self) -> None:
        """Send through neopixel_write, on the last pin that is held."""
    def _free(self) -> None: ...

class Sender(Protocol):
    """What a member asks of its Supply."""

    _settle: Action

class Picture(Protocol):
    """A frame that suits strips of any ``bpp``, such as a canvas. ``load`` takes one."""

    def _check_shape(self, shape: tuple[int, int] | None) -> None: ...
    def _levels(self, n: int, bpp: int) -> Bytes:
        """3 to `bpp` channels for each of `n` pixels. They are good until the picture changes."""

class Array(Protocol):
    """From NumPy or ulab."""

    @property
    def shape(self) -> tuple[int, ...]: ...
    def tobytes(self) -> bytes: ...

class Image(Protocol):
    """From Pillow."""

    @property
    def mode(self) -> str: ...
    def tobytes(self) -> bytes: ...

Frame: TypeAlias = Bytes | Array | Image | Picture

class Strip(Protocol):
    """What a view needs underneath. Other libraries' strips have it too."""

    auto_write: bool
    brightness: float
    @property
    def bpp(self) -> int: ...
    def __len__(self) -> int: ...
    def __getitem__(self, index: Any, /) -> Read: ...
    def __setitem__(self, index: Any, color: Written, /) -> None: ...
    def fill(self, color: Color, /) -> None: ...
    def show(self) -> None: ...

class Ordered(Protocol):
    @property
    def bpp(self) -> int: ...
    @property
    def byteorder(self) -> str: ...
    def __len__(self) -> int: ...

class Pixels(Strip, Protocol):
    """A strip, view or canvas of this library."""

    def __iter__(self) -> Iterator[Levels]: ...
    def load(self, data: Frame, /) -> None: ...
    def wait(self) -> None: ...

# Part of a view: its first position, and the strip and LEDs that it reaches. A hole has no strip.
Piece: TypeAlias = tuple[int, Strip | None, Sequence[int]]
Layer: TypeAlias = list[Piece]

class Placer(Protocol):
    """Only `show` sends a frame. The others return the strips that they changed."""

    def position(self, index: int, /) -> int: ...
    def show(self, strips: list[Strip], gathers: bool, /) -> None: ...
    def fill(self, color: Color, /) -> list[Strip]: ...
    def load(self, data: Frame, shape: tuple[int, int] | None, /) -> list[Strip]: ...
    def assign(self, index: int | slice, colors: Written, /) -> list[Strip]: ...
    def dim(self, brightness: float, /) -> list[Strip]: ...

class Reader(Protocol):
    """A network protocol."""

    def read(self, packet: memoryview, size: int, sender: Address, now: int) -> bool:
        """Return whether the packet was of any use."""
    def idle(self, now: int) -> None:
        """No more packets are waiting."""

class Unpacker(Protocol):
    """The frames of a compressed show."""

    def open(
        self, file: BinaryIO, table: bytes, start: int, length: int, frames: int, stored: int
    ) -> None: ...
    def frame(self, number: int) -> bytes: ...

class Pool(Protocol):
    """CPython's ``socket`` module, or a board's socket pool."""

    @property
    def AF_INET(self) -> int: ...
    @property
    def SOCK_DGRAM(self) -> int: ...
    @property
    def socket(self) -> Callable[..., Any]: ...
