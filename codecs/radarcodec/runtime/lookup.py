"""Decoding small codes by a table of every value, which beats arithmetic and comparisons."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import memory

# numpy widens the indexes first, so a piece at a time keeps that copy in the cache.
_PIECE = 1 << 16
_PAIRS_FROM = 1 << 16


def every_code(stored: np.dtype[Any]) -> NDArray[Any]:
    """In the order of their bits, as a `Lookup` wants their values."""
    return np.arange(256**stored.itemsize, dtype=f"u{stored.itemsize}").view(stored)


class Lookup:
    def __init__(self, table: NDArray[Any]) -> None:
        self._table = table
        self._pairs: NDArray[Any] | None = None

    def _paired(self) -> NDArray[Any]:
        """The two values of every two one-byte codes, which halves the lookups."""
        if self._pairs is None:
            both = self._table.take(every_code(np.dtype("u2")).view("u1"))
            self._pairs = both.view(f"c{2 * both.itemsize}")
        return self._pairs

    def values(self, codes: NDArray[Any]) -> NDArray[Any]:
        table, size = self._table, codes.itemsize
        if size == 1 and codes.size % 2 == 0 and codes.size >= _PAIRS_FROM:
            table, size = self._paired(), 2
        indexes = np.ascontiguousarray(codes).reshape(-1).view(f"u{size}")
        values = memory.empty(indexes.shape, table.dtype)
        for start in range(0, len(indexes), _PIECE):
            piece = slice(start, start + _PIECE)
            table.take(indexes[piece], out=values[piece], mode="wrap")
        return values.view(self._table.dtype).reshape(codes.shape)
