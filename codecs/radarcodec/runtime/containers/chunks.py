"""Writing a dataset's chunks through libdeflate, which takes half the time that HDF5 does."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from h5py import h5d
from numpy.typing import NDArray

from radarcodec.runtime.containers.datatypes import DataType
from radarcodec.runtime.containers.nodes import DEFLATE, SHUFFLE

# Below this, writing chunk by chunk costs more than libdeflate saves.
_LEAST_BYTES = 1 << 14


@dataclass(frozen=True)
class Chunking:
    """Plain numbers in chunks that are deflated, perhaps after a shuffle, and nothing else."""

    dtype: np.dtype[Any]
    shape: tuple[int, ...]
    shuffled: bool
    level: int


def chunking_of(properties: Any, type: DataType) -> Chunking | None:
    is_plain = type.is_number and type.is_plain and type.dtype.itemsize in (1, 2, 4, 8)
    if not is_plain or properties.get_layout() != h5d.CHUNKED:
        return None
    filters = map(properties.get_filter, range(properties.get_nfilters()))
    steps = [(number, *parameters) for number, _, parameters, _ in filters]
    shuffled = steps[:1] == [(SHUFFLE, type.dtype.itemsize)]
    match steps[shuffled:]:
        case [(number, level)] if number == DEFLATE and level <= 9:
            return Chunking(type.dtype, properties.get_chunk(), shuffled, level)
    return None


def write_chunks(dataset: Any, type: DataType, data: NDArray[Any]) -> int:
    """Write the rows that fill chunks of whole rows, and return how many they are.

    HDF5 must write the rest: only it knows how a dataset pads and filters a partial chunk.
    """
    if data.nbytes < _LEAST_BYTES or data.shape != dataset.shape:
        return 0
    chunking = chunking_of(dataset.get_create_plist(), type)
    if chunking is None or not chunking.level or chunking.shape[1:] != data.shape[1:]:
        return 0
    try:
        import deflate
    except ImportError:
        return 0
    step = chunking.shape[0]
    filled = len(data) - len(data) % step
    for start in range(0, filled, step):
        block = np.ascontiguousarray(data[start : start + step], chunking.dtype).view(np.uint8)
        if chunking.shuffled:
            block = np.ascontiguousarray(block.reshape(-1, chunking.dtype.itemsize).T)
        corner = (start,) + (0,) * (data.ndim - 1)
        dataset.write_direct_chunk(corner, deflate.zlib_compress(block.data, chunking.level))
    return filled
