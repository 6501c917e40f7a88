"""Claiming the records of one file, and finding those that its declared pointers led to."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from radarcodec.runtime.binary.space import Finder
from radarcodec_generated.hdf5 import records


class Claims:
    """Addresses count from the superblock, as the file's own do."""

    def __init__(self, finder: Finder) -> None:
        self.finder = finder
        self.origin = len(finder.root.user_block)
        self.offset_size: int = finder.root.superblock.offset_size
        self.length_size: int = finder.root.superblock.length_size
        self._unset = (1 << 8 * self.offset_size) - 1
        self._given = {name: vars(self)[name] for name in ("offset_size", "length_size", "origin")}

    def found(self, kind: type[Any], address: int) -> Any:
        return self.finder.at(self.origin + address, kind)

    def new(self, block: Any, address: int, size: int | None = None, /, **arguments: Any) -> Any:
        """None if there is nothing there, or it was claimed before, which ends any cycle."""
        if address == self._unset or size == 0 or self.found(block.record, int(address)):
            return None
        return self.finder.follow(
            block, self.origin + int(address), size, **self._given | arguments
        )

    def messages(self, header: Any) -> Iterator[Any]:
        """Those of an object header and of its continuations."""
        is_old = isinstance(header, records.ObjectHeaderV1)
        kind = records.ContinuationV1 if is_old else records.ContinuationV2
        parts, seen = [header], set()
        for part in parts:
            for message in part.messages if part else ():
                body = getattr(message, "body", None)
                if not isinstance(body, records.Continuation):
                    yield from [message] if body else ()
                elif body.address not in seen:
                    seen.add(body.address)
                    parts.append(self.found(kind, body.address))
