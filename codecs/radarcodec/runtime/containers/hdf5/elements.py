"""What a datatype means: the numpy type of its values, and how its stored bytes become them.

The numpy types are those that h5py gives, so that h5py can write the values again.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.datatypes import (
    REFERENCE,
    DataType,
    Padding,
    Reference,
    name_of,
)
from radarcodec.runtime.containers.hdf5.in_memory import described_in_memory, size_in_memory
from radarcodec.runtime.containers.hdf5.numbers import Conversion, float_form, integer_form
from radarcodec.runtime.containers.hdf5.structures import Structures, damaged, parse
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec_generated.hdf5 import readers
from radarcodec_generated.hdf5.enums import TypeClass

# What the library puts before a datatype message when it hands one out: its type, and a version.
ENCODED = b"\x03\x00"
_PADDINGS: tuple[Padding, ...] = ("nullterm", "nullpad", "spacepad")
_MOST_AXES = 32


@dataclass
class Targets:
    """What one array's references and values of variable length lead to, and how much that is."""

    file: Structures
    path_of: Callable[[int], str]
    global_object: Callable[[Structures, int, int], bytes]
    count: int = 0
    size: int = 0

    def rows(self, raw: NDArray[np.uint8]) -> list[bytes]:
        self.count += len(raw)
        check_limit("records", self.count)
        rows: list[bytes] = np.ascontiguousarray(raw).view(f"V{raw.shape[1]}").ravel().tolist()
        return rows

    def sequence(self, stored: bytes, item_size: int) -> bytes:
        found = parse(readers.SEQUENCE, stored, *self.file.words)[0]
        if not found.item_count or not found.heap_address:
            return b""
        content = self.global_object(self.file, found.heap_address, found.number)
        if len(content) != found.item_count * item_size:
            raise damaged("a value of variable length is not as long as its object in the heap")
        self.size += len(content)
        check_limit("array_bytes", self.size)
        return content


Decode = Callable[[NDArray[np.uint8], Targets], NDArray[Any]]


class _Form(NamedTuple):
    dtype: np.dtype[Any]
    size: int
    decode: Decode | None = None
    """From a row of bytes for each value. None if numpy holds the values as the file does."""
    is_plain: bool = False
    growth: int = 0
    """How many more bytes the library gives a value in memory, which moves later members."""

    def values(self, raw: NDArray[np.uint8], targets: Targets) -> NDArray[Any]:
        if self.decode:
            return self.decode(raw, targets)
        return np.ndarray(len(raw), self.dtype, np.ascontiguousarray(raw).data)


@dataclass(frozen=True)
class Element:
    """One value of an array or an attribute."""

    type: DataType
    encoded: bytes
    size: int
    decode: Decode | None

    @cached_property
    def cell(self) -> np.dtype[Any]:
        """A type that moves a stored value about without looking at it."""
        return np.dtype(f"u{self.size}" if self.size in (1, 2, 4, 8) else f"V{self.size}")

    def values(self, cells: NDArray[Any], targets: Callable[[], Targets]) -> NDArray[Any]:
        if self.type.is_plain:
            return cells.view(self.type.dtype)
        if not cells.size:
            return np.zeros(cells.shape, self.type.dtype)
        raw = cells.reshape(-1).view(np.uint8).reshape(-1, self.size)
        values = _Form(self.type.dtype, self.size, self.decode).values(raw, targets())
        return values.reshape(cells.shape + values.shape[1:])


@lru_cache(maxsize=1024)
def element_of(message: bytes) -> Element:
    record, size = parse(readers.DATATYPE, message)
    encoded = ENCODED + message[:size]
    try:
        form = _form(record, _MOST_AXES)
    except (ValueError, TypeError, OverflowError) as error:
        raise damaged(f"numpy cannot hold its datatype: {error}") from None
    kind, bits = record.type_class, record.class_bits
    if kind == TypeClass.STRING:
        type = _text_type(form.dtype, bits)
    elif kind == TypeClass.VARIABLE_LENGTH and bits & 15:
        type = _text_type(np.dtype(object), bits >> 4)
    elif kind == TypeClass.REFERENCE and not bits & 15:
        type = REFERENCE
    elif form.dtype.hasobject:
        type = DataType(form.dtype, encoded=ENCODED + described_in_memory(message[:size]))
    else:
        type = DataType(form.dtype, encoded=None if form.is_plain else encoded)
    return Element(type, encoded, record.size, form.decode)


def from_encoded(encoded: bytes) -> DataType:
    """The type that HDF5's own description stands for, where there is no file to ask."""
    if not encoded.startswith(ENCODED):
        raise damaged("this is no description of a datatype")
    return element_of(encoded.removeprefix(ENCODED)).type


def _text_type(dtype: np.dtype[Any], bits: int) -> DataType:
    if bits & 15 >= len(_PADDINGS):
        raise damaged(f"{bits & 15} is no kind of padding for text")
    return DataType(dtype, _PADDINGS[bits & 15], bits >> 4 & 15 == 1)


def _form(record: Any, axes: int) -> _Form:
    """`axes` is how many more numpy can give to arrays within a value."""
    kind, size, properties = record.type_class, record.size, record.properties
    if not size or not 1 <= record.version <= 5:
        raise damaged(f"a datatype has the version {record.version} and the size {size}")
    check_limit("array_bytes", size)
    match kind:
        case TypeClass.INTEGER | TypeClass.BIT_FIELD | TypeClass.FLOATING:
            dtype, convert, is_plain = (float_form if kind == TypeClass.FLOATING else integer_form)(
                record
            )
            return _Form(dtype, size, _ignoring_targets(convert), is_plain)
        case TypeClass.STRING:
            return _Form(np.dtype(f"S{size}"), size)
        case TypeClass.OPAQUE:
            return _Form(np.dtype(f"V{size}"), size)
        case TypeClass.REFERENCE:
            return _reference(record)
        case TypeClass.COMPOUND:
            return _compound(record, axes)
        case TypeClass.ENUMERATION:
            return _enumeration(record)
        case TypeClass.VARIABLE_LENGTH:
            return _variable_length(record)
        case TypeClass.ARRAY:
            form = _array(properties.parent, tuple(properties.sizes.tolist()), axes)
        case TypeClass.COMPLEX:
            part = _form(properties.parent, axes)
            form = _Form(_complex(part), 2 * part.size)
        case _:
            raise RadarCodecError("HDF5's datatype for times is not supported")
    if form.size != size:
        raise damaged(f"a datatype of {size} bytes has parts of {form.size}")
    return form


def _ignoring_targets(convert: Conversion | None) -> Decode | None:
    return None if convert is None else lambda raw, _: convert(raw)


def _complex(part: _Form) -> np.dtype[Any]:
    if part.dtype.kind != "f" or part.decode:
        raise damaged("the parts of a complex number are not plain floats")
    return np.dtype(f"{part.dtype.byteorder}c{2 * part.size}")


def _objects(items: list[Any]) -> NDArray[Any]:
    return np.fromiter(items, object, len(items))


def _reference(record: Any) -> _Form:
    def decode(raw: NDArray[np.uint8], targets: Targets) -> NDArray[Any]:
        if record.class_bits & 15:
            kind = "to regions" if record.class_bits & 15 == 1 else "of the newer kind"
            raise RadarCodecError(f"references {kind} are not supported")
        links = (parse(readers.HARD_LINK, row, *targets.file.words)[0] for row in targets.rows(raw))
        return _objects([Reference(targets.path_of(link.address)) for link in links])

    return _Form(np.dtype(object), record.size, decode, growth=size_in_memory(record) - record.size)


def _variable_length(record: Any) -> _Form:
    if record.class_bits & 15:

        def texts(raw: NDArray[np.uint8], targets: Targets) -> NDArray[Any]:
            stored = (targets.sequence(row, 1) for row in targets.rows(raw))
            return _objects([text.partition(b"\0")[0] for text in stored])

        dtype = np.dtype(object, metadata={"vlen": str if record.class_bits >> 8 & 15 else bytes})
        return _Form(dtype, record.size, texts, growth=size_in_memory(record) - record.size)
    item = _form(record.properties.parent, _MOST_AXES)

    def lists(raw: NDArray[np.uint8], targets: Targets) -> NDArray[Any]:
        stored = (bytearray(targets.sequence(row, item.size)) for row in targets.rows(raw))
        rows = (np.frombuffer(own, np.uint8).reshape(-1, item.size) for own in stored)
        return _objects(
            [item.values(own, targets) if own.size else np.zeros(0, item.dtype) for own in rows]
        )

    dtype = np.dtype(object, metadata={"vlen": item.dtype})
    return _Form(dtype, record.size, lists, growth=size_in_memory(record) - record.size)


def _array(parent: Any, shape: tuple[int, ...], axes: int) -> _Form:
    if not 0 < len(shape) <= axes or not all(shape):
        raise damaged(f"a value is an array of the shape {shape}")
    item, count = _form(parent, axes - len(shape)), math.prod(shape)

    def decode(raw: NDArray[np.uint8], targets: Targets) -> NDArray[Any]:
        values = item.values(raw.reshape(-1, item.size), targets)
        return values.reshape(len(raw), *shape, *values.shape[1:])

    dtype = np.dtype((item.dtype, shape))
    return _Form(dtype, count * item.size, item.decode and decode, growth=count * item.growth)


def _enumeration(record: Any) -> _Form:
    properties = record.properties
    if properties.parent.type_class != TypeClass.INTEGER or properties.parent.size != record.size:
        raise damaged("an enum does not rest on an integer of its own size")
    code = _form(properties.parent, 0)
    names = (name_of(own.name) for own in properties.names)
    members = dict(zip(names, properties.values.tolist(), strict=True))
    if members == {"FALSE": 0, "TRUE": 1}:
        return _Form(np.dtype(bool), code.size, lambda raw, targets: code.values(raw, targets) != 0)
    return _Form(np.dtype(code.dtype, metadata={"enum": members}), code.size, code.decode)


def _compound(record: Any, axes: int) -> _Form:
    members = record.properties.members
    names, starts = [name_of(own.name) for own in members], [own.offset for own in members]
    forms = [
        _array(own.datatype, tuple(own.sizes[: own.rank].tolist()), axes)
        if own.rank
        else _form(own.datatype, axes)
        for own in members
    ]
    order = sorted(range(len(members)), key=starts.__getitem__)
    edges = [edge for n in order for edge in (starts[n], starts[n] + forms[n].size)]
    if not members or any(a > b for a, b in pairwise([*edges, record.size])):
        raise damaged("a compound has no members, or they overlap or reach beyond it")
    if not any(form.decode for form in forms):
        part = forms[0]
        is_pair = names == ["r", "i"] and starts == [0, part.size] and part == forms[1]
        if is_pair and part.dtype.kind == "f" and 8 <= 2 * part.size == record.size:
            return _Form(_complex(part), record.size)
    offsets, growth = list(starts), 0
    for n in order:
        offsets[n] += growth
        growth += max(forms[n].growth, forms[n].dtype.itemsize - forms[n].size)
    layout = {"names": names, "formats": [form.dtype for form in forms], "offsets": offsets}
    dtype = np.dtype({**layout, "itemsize": record.size + growth})  # type: ignore[call-overload]

    def decode(raw: NDArray[np.uint8], targets: Targets) -> NDArray[Any]:
        values = np.zeros(len(raw), dtype)
        for name, start, form in zip(names, starts, forms, strict=True):
            values[name] = form.values(raw[:, start : start + form.size], targets)
        return values

    is_stored_alike = not any(form.decode for form in forms)
    return _Form(dtype, record.size, None if is_stored_alike else decode, growth=growth)
