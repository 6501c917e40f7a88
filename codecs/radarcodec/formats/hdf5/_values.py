"""Claiming the values of an array, in one piece or in chunks."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from radarcodec.formats.hdf5._claims import Claims
from radarcodec.formats.hdf5._indexes import (
    Chunk,
    extensible_array_entries,
    fixed_array_entries,
    old_tree_chunks,
    tree_records,
)
from radarcodec_generated.hdf5 import functions, layout, records
from radarcodec_generated.hdf5.enums import FilterId, IndexType, TypeClass

_BLOCKS = {
    FilterId.DEFLATE: layout.DEFLATED_VALUES,
    FilterId.SHUFFLE: layout.SHUFFLED_VALUES,
    FilterId.FLETCHER32: layout.CHECKED_VALUES,
}
_NO_SCOPE: Any = None


def element_code(datatype: Any) -> int:
    """Enums, arrays and complex numbers are stored as their parent type is."""
    while datatype and datatype.type_class in (
        TypeClass.ENUMERATION,
        TypeClass.ARRAY,
        TypeClass.COMPLEX,
    ):
        datatype = datatype.properties.parent
    if datatype is None:
        return 0
    return int(
        functions.element_of(_NO_SCOPE, datatype.type_class, datatype.class_bits, datatype.size)
    )


def claim_values(claims: Claims, bodies: Mapping[type, Any]) -> None:
    """`bodies` has the array's messages by their class."""
    storage, datatype = bodies[records.DataLayout].storage, bodies.get(records.Datatype)
    code = element_code(datatype)
    plain = layout.PLAIN_VALUES if code else layout.OTHER_VALUES
    if datatype and datatype.type_class == TypeClass.VARIABLE_LENGTH:
        plain = layout.SEQUENCE_VALUES
    if getattr(storage, "layout_class", None) == 1:
        size = getattr(storage, "size", None)
        size = math.prod(storage.sizes.tolist()) if size is None else size
        claims.new(plain, storage.address, size, element_code=code)
    if getattr(storage, "layout_class", None) != 2:
        return
    is_indexed = isinstance(storage, records.IndexedStorage)
    shape = [own.size for own in storage.sizes] if is_indexed else storage.sizes.tolist()
    whole, pipeline = math.prod(shape), bodies.get(records.FilterPipeline)
    steps = list(enumerate(pipeline.filters if pipeline else ()))[::-1]
    shuffled = (own.values[:1].tolist() for _, own in steps if own.filter_id == FilterId.SHUFFLE)
    given = {"element_code": code, "value_size": max([1, *next(shuffled, [])])}
    if is_indexed:
        chunks = _indexed_chunks(claims, storage, shape, bodies.get(records.Dataspace))
    else:
        chunks = old_tree_chunks(claims, storage.address, storage.rank)
    # The walk of an index ends before any chunk is claimed.
    for address, size, skipped in list(chunks):
        is_spared = is_indexed and storage.flags & 1 and size == whole
        filters = [own.filter_id for bit, own in steps if not (skipped >> bit & 1 or is_spared)]
        block = _BLOCKS.get(filters[0], layout.OTHER_VALUES) if filters else plain
        claims.new(block, address, whole if size is None else size, filters=filters, **given)


def _indexed_chunks(claims: Claims, storage: Any, shape: list[int], space: Any) -> Iterator[Chunk]:
    address, entries = storage.address, iter(())
    if storage.index_type == IndexType.SINGLE:
        yield address, storage.single_size, storage.single_mask or 0
    elif storage.index_type == IndexType.IMPLICIT and space and all(shape):
        most = (space.sizes if space.max_sizes is None else space.max_sizes).tolist()
        count = math.prod(-(-size // step) for size, step in zip(most, shape, strict=False))
        yield address, count * math.prod(shape), 0
    elif array := claims.found(records.FixedArray, address):
        entries = fixed_array_entries(claims, array)
    elif array := claims.found(records.ExtensibleArray, address):
        entries = extensible_array_entries(claims, array)
    elif tree := claims.found(records.TreeHeader, address):
        found = tree_records(claims, tree, rank=storage.rank - 1)
        entries = (own for own in found if isinstance(own, records.ChunkRecord))
    for entry in entries:
        yield entry.address, entry.size, entry.filter_mask or 0
