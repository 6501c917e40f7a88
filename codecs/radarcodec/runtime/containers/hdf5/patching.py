"""Edits that keep their size: only their own bytes change, and the checksums over them."""

from __future__ import annotations

from operator import add
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.streams import Output
from radarcodec.runtime.containers.hdf5.arrays import CHUNKED
from radarcodec.runtime.containers.hdf5.chunk_indexes import chunk_sizes
from radarcodec.runtime.containers.hdf5.filters import Filters, unfiltered
from radarcodec.runtime.containers.hdf5.places import Place, Places
from radarcodec.runtime.containers.nodes import FLETCHER32, SHUFFLE, Attribute, Node, Variable
from radarcodec_generated.hdf5 import layout, records


class Patches:
    """Each method says whether the edit could be made this way. Origins are `Hdf5Object`s."""

    def __init__(self, image: Any) -> None:
        self._image, self._places = image, Places(image)
        self._pending: list[tuple[Place, bytes]] = []

    def applied(self) -> bytes:
        content = bytearray(self._image.data)
        for place, new in self._pending:
            content[place.offset : place.offset + len(new)] = new
        for seal in {place.seal for place, _ in self._pending if place.seal}:
            seal.renew(content)
        return bytes(content)

    def _put(self, place: Place | None, new: bytes) -> bool:
        self._pending += [(place, new)] if place else []
        return place is not None

    def attribute(self, node: Node, name: str, old: Attribute, new: Attribute) -> bool:
        origin: Any = node.origin
        if old.type != new.type or not old.type.is_plain or old.data is None or new.data is None:
            return False
        if (old.data.shape, old.data.dtype) != (new.data.shape, new.data.dtype):
            return False
        place = self._places.of_attribute(origin.header, origin.attribute_message(name))
        return self._put(place, new.data.tobytes())

    def values(self, variable: Variable, old: NDArray[Any]) -> bool:
        origin: Any = variable.origin
        array, new = origin.array, variable.data
        if not variable.type.is_plain or new.dtype != old.dtype:
            return False
        if any(number not in (SHUFFLE, FLETCHER32) for number, _, _ in array.filters):
            return False
        new, old = (own.view(array.element.cell) for own in (new, old))
        # netCDF shows records that were never written, for which the file has no room.
        stored: Any = (..., *map(slice, array.shape))
        left = np.asarray(new != old)
        if array.layout.layout_class == CHUNKED:
            self._chunks(array, new[stored], left[stored])
        elif self._put(self._places.of_piece(origin.header), new[stored].tobytes()):
            left[stored] = False
        return not left.any()

    def _chunks(self, array: Any, cells: NDArray[Any], left: NDArray[np.bool_]) -> None:
        """Clears `left` for the changed values that it finds a chunk for."""
        *shape, _ = chunk_sizes(array.layout)
        size, filters = int(np.prod(shape)) * cells.itemsize, array.filters
        for corner, address, length, mask in zip(*array.chunked.chunks, strict=True):
            region = tuple(map(slice, corner, map(add, corner, shape)))
            if left[region].any():
                plain = unfiltered(self._image.bytes_at(address, length), filters, mask, size)
                chunk = np.frombuffer(bytearray(plain), cells.dtype).reshape(shape)
                chunk[*map(slice, cells[region].shape)] = cells[region]
                new = _filtered(chunk.tobytes(), filters, mask)
                left[region] = not self._put(Place(self._image.origin + address), new)


def _filtered(content: bytes, filters: Filters, mask: int) -> bytes:
    for number, _, settings in (own for bit, own in enumerate(filters) if not mask >> bit & 1):
        if number == SHUFFLE:
            stored, size = np.frombuffer(content, np.uint8), settings[0]
            whole = len(stored) - len(stored) % size
            planes = stored[:whole].reshape(-1, size).T
            shuffled = records.ShuffledValues(planes=planes, left_over=stored[whole:])
            content = _built(layout.SHUFFLED_VALUES, shuffled, value_size=size)
        else:
            checked = records.CheckedValues(content=records.OtherValues(content=content))
            given = {"element_code": 0, "value_size": 1, "filters": [number]}
            content = _built(layout.CHECKED_VALUES, checked, **given)
    return content


def _built(block: Any, record: object, **arguments: Any) -> bytes:
    output = Output({})
    return output.built(lambda: block.write(output, record, arguments))
