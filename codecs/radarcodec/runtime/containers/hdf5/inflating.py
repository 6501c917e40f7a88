"""Inflating chunks, by the fastest way that is installed."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from itertools import repeat
from typing import Any, NamedTuple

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


class _Library(NamedTuple):
    new: Callable[[], int | None]
    free: Callable[[int], None]
    inflate: Callable[..., int]


@cache
def _libdeflate() -> _Library | None:
    """The C library inside the `deflate` package, where that exports it.

    The package's own function makes a new decompressor and a new buffer for each stream. Sparing
    those saves a quarter of the time on small chunks, and a copy on all.
    """
    try:
        import ctypes

        path = import_module("deflate._deflate").__file__
        pointer, size = ctypes.c_void_p, ctypes.c_size_t
        # These two keep the GIL, since the package may have given the library Python's allocator.
        holding = ctypes.PyDLL(path)
        new, free = holding.libdeflate_alloc_decompressor, holding.libdeflate_free_decompressor
        inflate = ctypes.CDLL(path).libdeflate_zlib_decompress
    except (ImportError, OSError, AttributeError):
        return None
    new.argtypes, new.restype = [], pointer
    free.argtypes, free.restype = [pointer], None
    inflate.argtypes = [pointer, pointer, size, pointer, size, pointer]
    return _Library(new, free, inflate)


def _not_a_stream(size: str) -> RadarCodecError:
    return damaged(f"a chunk is no whole zlib stream of {size} bytes")


def inflated(stream: Bytes, most: int) -> Bytes:
    inflate, failure = _inflater()
    try:
        return inflate(stream, most)
    except (failure, ValueError, OverflowError):
        raise _not_a_stream(f"at most {most}") from None


def inflate_into(
    target: NDArray[Any], source: NDArray[np.uint8], starts: Sequence[int], sizes: Sequence[int]
) -> None:
    """Fill an equal part of `target` from each stream. They must all lie within `source`."""
    assert target.flags.carray
    if len(starts) < 2 or sum(sizes) < _THREADS_FROM_BYTES * len(starts):
        _inflate_rows(target, source, starts, sizes)
        return
    rows = target.reshape(len(starts), -1)

    def inflate_one(row: int) -> None:
        own = slice(row, row + 1)
        _inflate_rows(rows[own], source, starts[own], sizes[own])

    in_threads(inflate_one, range(len(starts)))


def _inflate_rows(
    target: NDArray[Any], source: NDArray[np.uint8], starts: Sequence[int], sizes: Sequence[int]
) -> None:
    library, size = _libdeflate(), target.nbytes // len(starts)
    if library is None:
        parts = target.reshape(len(starts), -1).view(np.uint8)
        for row, start, stored in zip(parts, starts, sizes, strict=True):
            if len(content := inflated(source.data[start : start + stored], size)) != size:
                raise _not_a_stream(str(size))
            row.data[:] = content
        return
    if not (decompressor := library.new()):
        raise MemoryError
    try:
        streams, first = map(source.ctypes.data.__add__, starts), target.ctypes.data
        rows = range(first, first + target.nbytes, size)
        # With no place to tell the size in, a stream that does not fill its row is a failure.
        given = repeat(decompressor), streams, sizes, rows, repeat(size), repeat(None)
        if any(map(library.inflate, *given)):
            raise _not_a_stream(str(size))
    finally:
        library.free(decompressor)
