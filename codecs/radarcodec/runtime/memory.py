"""Memory for arrays that are handed out, taken from huge pages where Linux has them.

A field is too small for numpy to ask for such pages, and faulting in the ordinary ones takes
longer than inflating or decoding it. So several arrays share a slab. Keeping one does not keep
the memory of the others: that is given back the next time an array is made.
"""

from __future__ import annotations

import math
import mmap
import threading
import weakref
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

_SLAB = 8 << 20
# malloc serves smaller arrays well, and numpy asks for huge pages for larger ones.
_SIZES = range(1 << 17, 1 << 22)

_Piece = weakref.ref[NDArray[np.uint8]]


@cache
def has_huge_pages() -> bool:
    try:
        setting = Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text()
    except OSError:
        return False
    return "[never]" not in setting and hasattr(mmap, "MADV_HUGEPAGE")


class _Slabs:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self._slab: mmap.mmap | None = None
        self._used = _SLAB
        self._places: dict[int, tuple[_Piece, int, int, weakref.ref[mmap.mmap]]] = {}
        """The start, the room and the slab of each piece, by the identity of a reference to it."""
        self._freed: list[_Piece] = []

    def take(self, size: int) -> NDArray[np.uint8]:
        if self._freed:
            self._give_back()
        room = size + -size % mmap.PAGESIZE
        if self._slab is None or self._used + room > _SLAB:
            slab = mmap.mmap(-1, _SLAB, mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS)
            slab.madvise(mmap.MADV_HUGEPAGE)
            self._slab, self._used = slab, 0
        # Counted first: after an interruption, room may be lost, but is never given out twice.
        start, self._used = self._used, self._used + room
        piece = np.frombuffer(self._slab, np.uint8, size, start)
        # Every view of the piece keeps it alive.
        reference = weakref.ref(piece, self._freed.append)
        self._places[id(reference)] = reference, start, room, weakref.ref(self._slab)
        return piece

    def _give_back(self) -> None:
        gone = [self._places.pop(id(self._freed.pop()), None) for _ in range(len(self._freed))]
        for _, start, room, reference in sorted(filter(None, gone), key=lambda own: -own[1]):
            slab = reference()
            if slab is self._slab and start + room == self._used:
                self._used = start
            elif slab is not None:
                slab.madvise(mmap.MADV_DONTNEED, start, room)


_slabs = _Slabs()


def empty(shape: tuple[int, ...], dtype: np.dtype[Any]) -> NDArray[Any]:
    """As `np.empty`, for a type without objects."""
    size = math.prod(shape) * dtype.itemsize
    # Never waiting for the lock keeps this safe in a process that was forked while it was held.
    if size in _SIZES and has_huge_pages() and _slabs.lock.acquire(blocking=False):
        try:
            return _slabs.take(size).view(dtype).reshape(shape)
        except OSError:
            pass
        finally:
            _slabs.lock.release()
    return np.empty(shape, dtype)
