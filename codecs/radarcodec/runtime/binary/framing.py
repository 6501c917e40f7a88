"""A stream that continues across records of one size, each of which has a head of its own."""

from __future__ import annotations

import copy
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from radarcodec.runtime.binary.kinds import Nested
from radarcodec.runtime.binary.records import describe, is_list
from radarcodec.runtime.binary.scope import Expression, Scope
from radarcodec.runtime.binary.streams import Cursor, Output, Reading
from radarcodec.runtime.binary.unpacked import Budget
from radarcodec.runtime.errors import RadarCodecError, within


@dataclass(frozen=True)
class Across:
    """The record keeps the heads beside the field. `filler` is the field that pads the stream."""

    size: int
    head: Nested
    head_size: int
    filler: str
    proceeds: Expression | None = None

    about = "stream of records"

    @property
    def room(self) -> int:
        return self.size - self.head_size

    def setting(self, scope: Scope) -> None:
        return None

    def stored_size(self, scope: Scope) -> int:
        cursor: Cursor = scope.io
        start = cursor.position
        cursor.require(self.size, "one record")
        cursor.position += self.size
        while cursor.position < cursor.end and (self.proceeds is None or self.proceeds(scope)):
            if cursor.reading.salvage and cursor.end - cursor.position < self.size:
                break
            cursor.require(self.size, "one record")
            cursor.position += self.size
        size, cursor.position = cursor.position - start, start
        return size

    def unpack(self, stored: bytes | memoryview, setting: object, budget: Budget) -> bytes:
        budget.spend(len(stored))
        starts = range(0, len(stored), self.size)
        return b"".join([stored[start + self.head_size : start + self.size] for start in starts])

    def arguments(
        self, position: int, count: int, items: Sequence[int]
    ) -> Iterator[dict[str, int]]:
        """What the parameters of each head can be. `items` are the starts of a list's items."""
        for index in range(count):
            first = bisect_left(items, index * self.room)
            offset = int(items[first]) - index * self.room if first < len(items) else self.room
            yield {
                "index": index,
                "record_start": position + index * self.size,
                "first_item": first,
                "first_item_start": self.head_size + offset if offset < self.room else -1,
            }

    def heads_in(self, reading: Reading, start: int, end: int, items: Sequence[int]) -> list[Any]:
        heads = []
        for given in self.arguments(start, (end - start) // self.size, items):
            cursor = Cursor(reading, given["record_start"], given["record_start"] + self.head_size)
            try:
                heads.append(self.head.block.read(cursor, given))
            except RadarCodecError as error:
                raise within(error, f"[{len(heads)}]") from None
        return heads

    def pad(self, record: Any, content: bytes) -> bytes:
        """The content in whole records, by zeros taken from or added to the filler."""
        if content and not len(content) % self.room:
            return content
        filler = bytes(getattr(record, self.filler))
        size = len(content) - len(filler) + len(kept := filler.rstrip(b"\0"))
        zeros = bytes(-size % self.room if size else self.room)
        setattr(record, self.filler, kept + zeros)
        return content[:size] + zeros

    def write(self, output: Output, content: bytes, kept: Any, items: Sequence[int]) -> list[Any]:
        """A further record gets a copy of the last head. Returns the heads that were written."""
        if kept is not None and not is_list(kept):
            raise RadarCodecError(expected="a list of heads", found=describe(kept))
        count = len(content) // self.room
        heads = list(kept or [self.head.block.record()])[:count]
        heads += [copy.deepcopy(heads[-1]) for _ in range(count - len(heads))]
        for given in self.arguments(output.position, count, items):
            index = given["index"]
            try:
                self.head.block.write(output, heads[index], given)
            except RadarCodecError as error:
                raise within(error, f"[{index}]") from None
            output.write(content[index * self.room : (index + 1) * self.room])
        return heads
