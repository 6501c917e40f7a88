"""The bytes of HDF5's arrays as they are stored: copying them, and wiping what edits leave."""

from __future__ import annotations

import io
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from h5py import h5d, h5o

from radarcodec.runtime.containers.datatypes import encode_text
from radarcodec.runtime.containers.hdf5_read import Hdf5Object
from radarcodec.runtime.containers.hdf5_types import to_hdf5
from radarcodec.runtime.containers.nodes import Variable

Extent = tuple[int, int]
"""A first byte, and the one after the last."""


class RecordingStream(io.BytesIO):
    def __init__(self, content: memoryview) -> None:
        super().__init__(content)
        self.written: list[Extent] = []

    def write(self, data: Any, /) -> int:
        start, count = self.tell(), super().write(data)
        self.written.append((start, start + count))
        return count

    def wiped(self, extents: Iterable[Extent]) -> bytes:
        """With zeros in these extents, except where something has been written since."""
        edited = self.getvalue()
        content = bytearray(edited)
        for start, stop in extents:
            content[start:stop] = bytes(len(content[start:stop]))
        for start, stop in self.written:
            content[start:stop] = edited[start:stop]
        return bytes(content)


def _chunks(dataset: Any) -> list[Any]:
    if not hasattr(dataset, "chunk_iter"):
        return [dataset.get_chunk_info(index) for index in range(dataset.get_num_chunks())]
    found: list[Any] = []
    dataset.chunk_iter(found.append)
    return found


def extents_of(file: Any, path: str, content: memoryview) -> Iterator[Extent]:
    """Those of one array's values, unless they are in its header."""
    dataset = h5o.open(file, encode_text(path))
    if dataset.get_create_plist().get_layout() != h5d.CHUNKED:
        if (start := dataset.get_offset()) is not None and dataset.get_storage_size():
            yield start, start + dataset.get_storage_size()
        return
    user_block = file.get_create_plist().get_userblock()
    for chunk in _chunks(dataset):
        start = chunk.byte_offset
        # After a user block, HDF5's releases disagree on where addresses count from.
        if user_block:
            stored = dataset.read_direct_chunk(chunk.chunk_offset)[1]
            start += user_block * (content[start : start + chunk.size] != stored)
        yield start, start + chunk.size


def copy_chunks(variable: Variable, target: Any) -> bool:
    """Without inflating them. False unless it is unread, and the target is laid out alike."""
    source = variable.origin
    if not isinstance(source, Hdf5Object) or variable.has_loaded("data"):
        return False
    if variable.elsewhere or not variable.type.is_number:
        return False
    if not Hdf5Object.shape(source) == target.shape == variable.shape:
        return False
    own = source.storage()
    fill = np.zeros(1, variable.type.dtype) if own.fill is None else own.fill
    filters = [(number, values) for number, _, values in own.filters]
    is_alike = (own.chunks, filters, fill.tobytes()) == _layout(target)
    if not is_alike or to_hdf5(source.type()) != target.get_type():
        return False
    for corner, stored, mask in source.stored_chunks():
        target.write_direct_chunk(corner, stored, mask)
    return True


def _layout(dataset: Any) -> tuple[Any, ...] | None:
    properties = dataset.get_create_plist()
    if properties.get_layout() != h5d.CHUNKED:
        return None
    filters = map(properties.get_filter, range(properties.get_nfilters()))
    fill = np.zeros(1, dataset.dtype)
    if properties.fill_value_defined():
        properties.get_fill_value(fill)
    return properties.get_chunk(), [(own[0], own[2]) for own in filters], fill.tobytes()
