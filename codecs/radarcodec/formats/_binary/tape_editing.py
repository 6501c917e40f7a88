"""Adding, dropping and moving the records of a tape, whatever its framing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from itertools import groupby
from typing import Any, NamedTuple

from radarcodec.runtime.binary.records import Skipped

_ASIDE = ("TapeMark", Skipped.__name__)


class Entry(NamedTuple):
    item: Any
    block: Any = None
    """The one that the item came from. A new record, a mark and skipped bytes have none."""


class TapeEntries:
    """All that a tape holds as one list, to be changed and then stored."""

    def __init__(self, root: Any, types: Any) -> None:
        """`types` is the module of the format's records."""
        self._root = root
        self._new_block = getattr(types, type(root).__name__.replace("Tape", "Block"), None)
        self.entries: list[Entry] = []
        for own in root.records if self._new_block is None else root.blocks:
            inner = getattr(own, "records", None)
            self.entries += [Entry(record, own) for record in inner] if inner else [Entry(own)]

    def records(self, *kinds: type) -> list[Any]:
        return [entry.item for entry in self.entries if isinstance(entry.item, kinds)]

    def places(self) -> dict[int, int]:
        """By the id of each item."""
        return {id(entry.item): place for place, entry in enumerate(self.entries)}

    def rearrange(
        self, spans: Sequence[slice], wanted: Iterable[int | Sequence[Any]], kinds: tuple[type, ...]
    ) -> None:
        """Put sweeps, each the number of a span or new records, where the spans are.

        What lies between the spans stays, and of a dropped span all but records of these kinds.
        """
        entries, waiting = self.entries, list(wanted)
        kept = {own for own in waiting if isinstance(own, int)}
        result, done = [], 0
        for number, span in enumerate(spans):
            result += entries[done : span.start]
            done = span.stop
            if number not in kept:
                result += [entry for entry in entries[span] if not isinstance(entry.item, kinds)]
            while waiting and (number in kept or number == len(spans) - 1):
                own = waiting.pop(0)
                result += entries[spans[own]] if isinstance(own, int) else map(Entry, own)
                if isinstance(own, int) and number < len(spans) - 1:
                    break
        self.entries = result + entries[done:]

    def store(self, size_of: Callable[[Any], int], limit: int) -> None:
        """Records share a block where they did before, and as far as it has room."""
        if self._new_block is None:
            self._root.records = [entry.item for entry in self.entries]
            return
        blocks = []
        for _, run in groupby(self.entries, lambda entry: id(entry.block or entry.item)):
            entries = list(run)
            first, block = entries[0]
            if type(first).__name__ in _ASIDE or isinstance(first, self._new_block):
                blocks.append(first)
                continue
            parts = _within([entry.item for entry in entries], size_of, limit)
            for records in parts:
                blocks.append(copy(block) if block and len(parts) == 1 else self._new_block())
                blocks[-1].records = records
            # Zeros that filled a block up give way to records that have grown.
            padding = blocks[-1].padding
            if padding and sum(map(size_of, parts[-1])) + len(padding) > limit:
                blocks[-1].padding = b""
        self._root.blocks = blocks


def _within(records: list[Any], size_of: Callable[[Any], int], limit: int) -> list[list[Any]]:
    if len(records) == 1:
        return [records]
    parts: list[list[Any]] = []
    room = 0
    for record in records:
        if (size := size_of(record)) > room:
            parts.append([])
            room = limit
        parts[-1].append(record)
        room -= size
    return parts
