"""Claiming the values of an array, in one piece or in chunks."""

from __future__ import annotations

import math
from typing import Any

from radarcodec.formats.hdf5._claims import Claims
from radarcodec.runtime.containers.hdf5.arrays import CHUNKED, CONTIGUOUS, StoredArray
from radarcodec.runtime.containers.hdf5.chunk_indexes import chunks_of
from radarcodec.runtime.containers.hdf5.headers import Header
from radarcodec.runtime.containers.hdf5.structures import NO_SCOPE, parse
from radarcodec.runtime.containers.nodes import DEFLATE, FLETCHER32, SHUFFLE
from radarcodec_generated.hdf5 import functions, layout, readers
from radarcodec_generated.hdf5.enums import MessageType, TypeClass

_FILTERED = {
    DEFLATE: layout.DEFLATED_VALUES,
    SHUFFLE: layout.SHUFFLED_VALUES,
    FLETCHER32: layout.CHECKED_VALUES,
}
_STORED_AS_PARENT = (TypeClass.ENUMERATION, TypeClass.ARRAY, TypeClass.COMPLEX)


def claim_values(file: Claims, header: Header) -> None:
    array = StoredArray(file, header)
    storage = array.layout
    datatype: Any = parse(readers.DATATYPE, header.body(file, MessageType.DATATYPE) or b"")[0]
    whole = math.prod(array.shape) * datatype.size
    while datatype.type_class in _STORED_AS_PARENT:
        datatype = datatype.properties.parent
    code = functions.element_of(NO_SCOPE, datatype.type_class, datatype.class_bits, datatype.size)
    plain = layout.PLAIN_VALUES if code else layout.OTHER_VALUES
    if datatype.type_class == TypeClass.VARIABLE_LENGTH:
        plain = layout.SEQUENCE_VALUES
    if storage.layout_class == CONTIGUOUS:
        file.claim(plain, storage.address, whole, element_code=code)
    elif storage.layout_class == CHUNKED:
        steps = list(enumerate(array.filters))[::-1]
        shuffled = (values[:1] for _, (number, _, values) in steps if number == SHUFFLE)
        given = {"element_code": code, "value_size": max([1, *next(shuffled, ())])}
        chunks, _ = chunks_of(file, storage, array.shape, array.extent[1])
        for _, address, size, skipped in zip(*chunks, strict=True):
            filters = [number for bit, (number, _, _) in steps if not skipped >> bit & 1]
            block = _FILTERED.get(filters[0], layout.OTHER_VALUES) if filters else plain
            file.claim(block, address, size, filters=filters, **given)
