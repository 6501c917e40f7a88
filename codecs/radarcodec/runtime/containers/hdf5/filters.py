"""Undoing deflate, shuffle and Fletcher-32."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.inflating import Bytes, inflated
from radarcodec.runtime.containers.hdf5.structures import damaged, parse
from radarcodec.runtime.containers.nodes import DEFLATE, FLETCHER32, SHUFFLE
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5 import readers
from radarcodec_generated.hdf5.enums import FilterId

Filters = tuple[tuple[int, int, tuple[int, ...]], ...]
"""(identifier, flags, parameters) of each, in the order in which they were applied."""
Allocate = Callable[[tuple[int, ...], np.dtype[Any]], NDArray[Any]]

# The most that all the checksums of a pipeline add to a chunk.
_CHECKSUM_ROOM = 256


def filters_of(pipeline: Any) -> Filters:
    own = () if pipeline is None else pipeline.filters
    return tuple((step.filter_id, step.flags, tuple(step.values.tolist())) for step in own)


def foreign(filters: Filters) -> list[int]:
    """Those that only the HDF5 library can undo."""
    return [number for number, _, _ in filters if number not in (DEFLATE, SHUFFLE, FLETCHER32)]


def filter_name(number: int) -> str:
    known = next((own.name.lower() for own in FilterId if own == number), None)
    return known.replace("_", "-") if known else f"filter {number}"


def unshuffled(planes: NDArray[np.uint8], allocate: Allocate = np.empty) -> NDArray[Any]:
    """The values of each chunk, from an array of the shape (chunks, bytes of a value, values)."""
    count, size, length = planes.shape
    if size > 8:
        return np.ascontiguousarray(planes.transpose(0, 2, 1))
    if size == 2:
        # Arithmetic is faster than copying to every second byte.
        pairs = allocate((count, length), np.dtype("<u2"))
        pairs[...] = planes[:, 1]
        pairs *= 256
        pairs += planes[:, 0]
        return pairs
    values = allocate((count, length, size), planes.dtype)
    for index in range(size):
        values[:, :, index] = planes[:, index]
    return values


def unfiltered(stored: Bytes, filters: Filters, mask: int, size: int) -> Bytes:
    """One chunk of `size` bytes. `mask` has a bit for each filter that it skipped."""
    content = stored
    for index, (number, _, values) in reversed(list(enumerate(filters))):
        if mask >> index & 1:
            continue
        if number == DEFLATE:
            content = inflated(content, size + _CHECKSUM_ROOM)
        elif number == SHUFFLE:
            content = _unshuffled_bytes(content, values)
        elif number == FLETCHER32:
            checked: Any = parse(readers.CHECKED_VALUES, memoryview(content), 0, 1, [number])[0]
            content = checked.content.content
        else:
            raise RadarCodecError(f"a heap is compressed with {filter_name(number)}, not deflate")
    if len(content) != size:
        raise damaged(f"a chunk holds {len(content)} bytes, not {size}")
    return content


def _unshuffled_bytes(content: Bytes, settings: tuple[int, ...]) -> Bytes:
    if len(settings) != 1 or not settings[0]:
        raise damaged("the shuffle filter lacks the size of a value")
    if settings[0] > len(content):
        return content
    shuffled = parse(readers.SHUFFLED_VALUES, memoryview(content), settings[0])[0]
    return b"".join([unshuffled(shuffled.planes[None]).tobytes(), shuffled.left_over.tobytes()])
