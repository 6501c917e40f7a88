"""The unpacked content of a file's streams, which its records and its fields share."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any
from weakref import WeakValueDictionary

from radarcodec.runtime.limits import LIMITS, check_limit


@dataclass
class Budget:
    """The limit on unpacked bytes holds for all the streams of a file together."""

    spent: int = 0

    @property
    def left(self) -> int:
        return max(LIMITS.decompressed_bytes - self.spent, 0)

    def spend(self, size: int) -> None:
        check_limit("decompressed_bytes", self.spent + size)
        self.spent += size


class Content:
    """One stream, unpacked. Arrays are views of `data`, so that may come to differ."""

    def __init__(self, original: bytes, is_writable: bool, budget: Budget) -> None:
        self.original = original
        self.data = memoryview(bytearray(original) if is_writable else original)
        self.streams = Streams(budget=budget)
        self.offsets: Any = None
        """Where its records lie, if the file was parsed with offsets."""

    @property
    def is_changed(self) -> bool:
        return not self.original.startswith(self.data) or self.streams.are_changed


def key_of(start: int, end: int) -> int:
    """A stream's position; but an empty one starts where the next does, and must differ from it."""
    return start if end > start else -1 - start


@dataclass
class Streams:
    """Those that lie directly in a file, or in one stream of it, by `key_of` each."""

    contents: dict[int, Content] = field(default_factory=dict)
    budget: Budget = field(default_factory=Budget)
    exist: bool = False
    compressed: dict[int, Any] = field(default_factory=dict)
    """The large compressed streams that were passed, so that several can be unpacked at once."""
    large_ones_used: int = 0
    copies: WeakValueDictionary[object, Any] = field(default_factory=WeakValueDictionary)
    """See `joined.Joined`."""
    copy_budget: Budget = field(default_factory=Budget)

    def keep(self, position: int, original: bytes, is_writable: bool) -> Content:
        self.budget.spend(len(original))
        content = self.contents[position] = Content(original, is_writable, self.budget)
        return content

    @property
    def are_changed(self) -> bool:
        return any(content.is_changed for content in self.contents.values())

    def changes(self) -> bytes:
        """Bytes that differ whenever the content of a stream does."""
        changed = (content for content in self.contents.values() if content.is_changed)
        return b"".join(bytes(own.data) + own.streams.changes() for own in changed)
