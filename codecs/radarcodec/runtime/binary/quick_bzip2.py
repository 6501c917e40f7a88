"""bzip2 streams through fbz, if it is installed, which takes about a quarter less time than `bz2`.

fbz cannot be told where to stop, and runs on into a second stream. So it gets only a stream whose
markers show that neither can matter. All else is left to `bz2`, which also words every error.
"""

from __future__ import annotations

from functools import cache
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import NDArray

_BLOCK, _END = 0x314159265359, 0x177245385090
# A block holds 900,000 bytes, of which every five can stand for 259.
_LARGEST_BLOCK = 900_000 // 5 * 259
# Below this, looking for the markers takes what fbz saves.
_FROM_BYTES = 1 << 12


@cache
def _decoder() -> Any:
    try:
        return import_module("fbz")
    except ImportError:
        return None


def unpacked(stored: bytes | memoryview, most: int) -> bytes | None:
    """The content of one whole stream, of `most` bytes or fewer; None if `bz2` must decide."""
    if len(stored) < _FROM_BYTES or (fbz := _decoder()) is None:
        return None
    blocks, ends = markers_in(stored)
    if ends != 1 or blocks * _LARGEST_BLOCK > most:
        return None
    try:
        content: bytes = fbz.decompress(bytes(stored), "bzip2", threads=1)
    except (fbz.BadCompressedFile, ValueError):
        return None
    return content


def markers_in(stored: bytes | memoryview) -> tuple[int, int]:
    """How many blocks and how many ends of a stream there are, at most."""
    opens_marker, kinds = _traces()
    words = np.frombuffer(stored, "<u2", len(stored) // 2)
    places = opens_marker.take(words[:-1]).nonzero()[0]
    pairs = zip(words[places].tolist(), words[places + 1].tolist(), strict=True)
    found = list(map(kinds.get, pairs))
    return found.count(_BLOCK), found.count(_END)


@cache
def _traces() -> tuple[NDArray[np.bool_], dict[tuple[int, int], int]]:
    """At whichever bit a marker starts, it covers two whole words of 16 bits."""
    opens_marker, kinds = np.zeros(1 << 16, bool), {}
    for marker in (_BLOCK, _END):
        for shift in range(1, 17):
            covered = (marker >> shift & 0xFFFFFFFF).to_bytes(4)
            first, second = np.frombuffer(covered, "<u2").tolist()
            opens_marker[first], kinds[first, second] = True, marker
    return opens_marker, kinds
