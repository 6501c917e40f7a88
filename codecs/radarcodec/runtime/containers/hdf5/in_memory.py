"""A datatype as the library describes it in memory, which is the same whatever file it is from.

On disk, a reference or a value of variable length has a size that depends on the file's addresses.
"""

from __future__ import annotations

import math
from importlib import import_module
from operator import attrgetter
from typing import Any

from radarcodec.runtime.containers.hdf5.structures import parse
from radarcodec_generated.hdf5 import readers
from radarcodec_generated.hdf5.enums import TypeClass


def size_in_memory(record: Any) -> int:
    """Of a reference, or of a value of variable length."""
    is_special = record.class_bits & 15 == 1  # Text, or a reference to a region.
    if record.type_class == TypeClass.VARIABLE_LENGTH:
        return 8 if is_special else 16
    return 12 if is_special else 8


def described_in_memory(message: bytes) -> bytes:
    record = parse(readers.DATATYPE, message)[0]
    if not _resize(record):
        return message
    # Few files need the builder.
    output = import_module("radarcodec.runtime.binary.streams").Output({})
    block = import_module("radarcodec_generated.hdf5.layout").DATATYPE
    return bytes(output.built(lambda: block.write(output, record, {})))


def _resize(record: Any) -> bool:
    """Returns whether anything in it has changed."""
    before, properties, is_changed = record.size, record.properties, False
    if record.type_class == TypeClass.COMPOUND:
        for member in sorted(properties.members, key=attrgetter("offset")):
            member.offset += record.size - before
            count = math.prod(member.sizes[: member.rank].tolist()) if member.rank else 1
            record.size -= count * member.datatype.size
            is_changed |= _resize(member.datatype)
            record.size += count * member.datatype.size
    elif record.type_class == TypeClass.ARRAY:
        is_changed = _resize(properties.parent)
        record.size = math.prod(properties.sizes.tolist()) * properties.parent.size
    elif record.type_class in (TypeClass.VARIABLE_LENGTH, TypeClass.REFERENCE):
        is_changed = properties is not None and _resize(properties.parent)
        record.size = size_in_memory(record)
    return bool(is_changed or record.size != before)
