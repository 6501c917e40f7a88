"""A file whose structures join its list of records as the container's walks read them."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.binary.space import Finder
from radarcodec.runtime.containers.hdf5.structures import Reader, Structures, T
from radarcodec_generated.hdf5 import layout


class Claims(Structures):
    def __init__(self, finder: Finder) -> None:
        super().__init__(finder.data)
        self.finder = finder
        self._words = dict(zip(("offset_size", "length_size", "origin"), self.words, strict=True))

    def sized(
        self, reader: Reader[T], address: int, *parameters: Any, size: int | None = None
    ) -> tuple[T, int]:
        found = super().sized(reader, address, *parameters, size=size)
        # Pointers have led to the whole headers, of which outlines are only another view.
        if "OUTLINE" not in reader.__name__:
            block = getattr(layout, reader.__name__)
            names = self.finder.space.by_record[block.record][1]
            self.claim(block, address, size, **dict(zip(names, parameters, strict=True)))
        return found

    def claim(self, block: Any, address: int, size: int | None, /, **arguments: Any) -> None:
        if address != self.unset and size != 0:
            self.finder.follow(block, self.origin + address, size, **self._words | arguments)
