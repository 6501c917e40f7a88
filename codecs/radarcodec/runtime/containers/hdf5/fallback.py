"""The filters that the spec lacks, undone by h5py.

The library never sees the file. It gets the chunks alone, in a new file that it has made itself.
"""

from __future__ import annotations

import io
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.elements import Element
from radarcodec.runtime.containers.hdf5.filters import Filters, filter_name, foreign
from radarcodec.runtime.containers.hdf5.inflating import Bytes
from radarcodec.runtime.containers.hdf5.structures import damaged
from radarcodec.runtime.containers.libraries import reporting, require
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5.enums import FilterId

# The library works their settings out from the array's type, and trusts them when it reads.
_SET_BY_TYPE = (FilterId.SZIP, FilterId.NBIT, FilterId.SCALE_OFFSET)


def unfiltered_by_library(
    stored: Sequence[tuple[Bytes, int]],
    filters: Filters,
    chunk: tuple[int, ...],
    element: Element,
    fill: bytes,
) -> NDArray[np.uint8]:
    """The bytes of some chunks, end to end, from each one's stored bytes and filter mask."""
    names = " and ".join(map(filter_name, foreign(filters)))
    h5py = require("h5py", "hdf5", f"an array that is compressed with {names}")
    for number in foreign(filters):
        if not h5py.h5z.filter_avail(number):
            raise RadarCodecError(
                f"compressed with HDF5 filter {number}, which is not installed; "
                "importing hdf5plugin adds the common ones"
            )
    with reporting(f"h5py cannot undo {names}", ""), h5py.File(io.BytesIO(), "w") as scratch:
        properties = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
        properties.set_chunk(chunk)
        for described in filters:
            properties.set_filter(*described)
        if fill and element.type.is_number and element.type.is_plain:
            properties.set_fill_value(np.frombuffer(fill, element.type.dtype))
        type = (
            h5py.h5t.create(h5py.h5t.OPAQUE, element.size)
            if element.type.dtype.hasobject
            else h5py.h5t.decode(element.encoded)
        )
        shape = (len(stored) * chunk[0], *chunk[1:])
        space = h5py.h5s.create_simple(shape)
        dataset = h5py.h5d.create(scratch.id, b"chunks", type, space, properties)
        _check_settings(dataset.get_create_plist(), filters)
        for index, (content, mask) in enumerate(stored):
            corner = (index * chunk[0],) + (0,) * len(chunk[1:])
            dataset.write_direct_chunk(corner, bytes(content), mask)
        dataset.close()  # While it is open, it remembers wrong masks.
        values = np.zeros(shape, f"V{element.size}")
        h5py.h5d.open(scratch.id, b"chunks").read(h5py.h5s.ALL, h5py.h5s.ALL, values, type)
    return values.reshape(-1).view(np.uint8)


def _check_settings(properties: Any, filters: Filters) -> None:
    for index, (number, _, values) in enumerate(filters):
        if number in _SET_BY_TYPE and tuple(properties.get_filter(index)[2]) != values:
            raise damaged(f"the settings of {filter_name(number)} do not suit the array")
