"""Inflating chunks, by the fastest way that is installed."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Sequence
from functools import cache, partial
from importlib import import_module
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.hdf5.structures import damaged
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.threads import in_threads

Bytes = bytes | bytearray | memoryview

# Threads lose more on smaller streams than they gain.
_THREADS_FROM_BYTES = 1 << 17


def _with_zlib(stream: Bytes, most: int) -> bytes:
    inflater = zlib.decompressobj()
    content = inflater.decompress(stream, most + 1)
    if not inflater.eof:
        raise zlib.error
    return content


@cache
def _inflater() -> tuple[Callable[[Bytes, int], Bytes], type[Exception]]:
    try:
        import deflate
    except ImportError:
        return _with_zlib, zlib.error
    # libdeflate takes half the time, or less.
    return deflate.zlib_decompress, deflate.DeflateError


@cache
def _libdeflate() -> Any:
    """The C library inside the `deflate` package, where that exports it.

    The package's own function makes a new decompressor and a new buffer for each stream. Sparing
    those saves a quarter of the time on small chunks, and a copy on all.
    """
    try:
        import ctypes

        library = ctypes.CDLL(import_module("deflate._deflate").__file__)
        pointer, size = ctypes.c_void_p, ctypes.c_size_t
        library.libdeflate_alloc_decompressor.restype = pointer
        library.libdeflate_free_decompressor.argtypes = [pointer]
        library.libdeflate_zlib_decompress.argtypes = [
            pointer,
            pointer,
            size,
            pointer,
            size,
            pointer,
        ]
    except (ImportError, OSError, AttributeError):
        return None
    return library


def _not_a_stream(size: str) -> RadarCodecError:
    return damaged(f"a chunk is no whole zlib stream of {size} bytes")


def inflated(stream: Bytes, most: int) -> Bytes:
    inflate, failure = _inflater()
    try:
        return inflate(stream, most)
    except (failure, ValueError, OverflowError):
        raise _not_a_stream(f"at most {most}") from None


def inflate_into(
    target: NDArray[np.uint8],
    source: NDArray[np.uint8],
    starts: Sequence[int],
    sizes: Sequence[int],
) -> None:
    """Fill each row of `target` from one stream. They must all lie within `source`."""
    if len(starts) < 2 or sum(sizes) < _THREADS_FROM_BYTES * len(starts):
        _inflate_rows(target, source, starts, sizes)
        return

    def inflate_one(row: int) -> None:
        own = slice(row, row + 1)
        _inflate_rows(target[own], source, starts[own], sizes[own])

    in_threads(inflate_one, range(len(starts)))


def _inflate_rows(
    target: NDArray[np.uint8],
    source: NDArray[np.uint8],
    starts: Sequence[int],
    sizes: Sequence[int],
) -> None:
    library, size = _libdeflate(), target.shape[1]
    if library is None:
        for row, start, stored in zip(target, starts, sizes, strict=True):
            if len(content := inflated(source.data[start : start + stored], size)) != size:
                raise _not_a_stream(str(size))
            row.data[:] = content
        return
    if not (decompressor := library.libdeflate_alloc_decompressor()):
        raise MemoryError
    try:
        streams, first = map(source.ctypes.data.__add__, starts), target.ctypes.data
        rows = range(first, first + target.size, size)
        inflate = partial(library.libdeflate_zlib_decompress, decompressor)
        # With no place to tell the size in, a stream that does not fill its row is a failure.
        if any(map(inflate, streams, sizes, rows, repeat(size), repeat(None))):
            raise _not_a_stream(str(size))
    finally:
        library.libdeflate_free_decompressor(decompressor)
