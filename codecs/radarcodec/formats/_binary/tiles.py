"""Decoding rays of differing length a tile of gates at a time, straight from the file.

Neither the padding nor a tile without echo is decoded, and most of a sweep is one or the other.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from radarcodec.formats._binary.decoding import Decoder, Values
from radarcodec.runtime.binary.columns import Positions, gather, opaque
from radarcodec.runtime.limits import LIMITS

# The blanks of a tile are the bits of one word. Tiles are fetched in pairs, which is quicker.
_TILE, _PAIR = 64, 128
_ALL_BLANK = np.array(2**_TILE - 1, np.uint64)
_FLOATS = opaque(4 * _TILE)
_ENDS = np.packbits(np.arange(_PAIR) >= np.arange(_PAIR + 1)[:, None], axis=1).view(np.uint64)


class Tiling(NamedTuple):
    """The last pair of a ray ends where the ray does, and so may overlap the one before it."""

    shape: tuple[int, int]
    row: Positions
    source: Positions
    """Bytes from the start of its row to each pair."""
    target: Positions
    """Where each tile goes in the flat result."""
    beyond: Any
    """For each tile, the gates past its ray; None unless a ray is shorter than a pair."""

    def values(
        self, data: memoryview, offsets: Positions, stored: np.dtype[Any], decoder: Decoder
    ) -> Values | None:
        """None if a short ray lies too near the end of the file to fetch a whole pair."""
        starts = offsets[self.row]
        starts += self.source
        try:
            codes = gather(data, starts, opaque(_PAIR * stored.itemsize))
        except IndexError:
            return None
        blanks = np.packbits(decoder.blanks(codes.view(stored))).view(np.uint64)
        if self.beyond is not None:
            blanks |= self.beyond
        kept = (blanks != _ALL_BLANK).nonzero()[0]
        codes = codes.view(opaque(_TILE * stored.itemsize)).take(kept).view(stored)
        tiles = decoder.with_holes(codes, blanks.take(kept).view(np.uint8))
        values = np.empty(self.shape, np.float32)
        values.fill(np.nan)
        everywhere = np.ndarray((values.size - _TILE + 1,), _FLOATS, values, 0, (4,))
        everywhere[self.target.take(kept)] = tiles.view(_FLOATS)
        return values


def tiling_of(sizes: Positions, item_size: int, rays: Positions, ray_count: int) -> Tiling | None:
    """None where tiles do not pay, or the result would be over its limit."""
    tiling = _tiling(sizes.tobytes(), item_size, rays.tobytes(), ray_count)
    return tiling if tiling and 4 * ray_count * tiling.shape[1] <= LIMITS.array_bytes else None


@lru_cache(maxsize=1)
def _tiling(sizes: bytes, item_size: int, rays: bytes, ray_count: int) -> Tiling | None:
    """A sweep's fields mostly ask for the same."""
    counts = np.frombuffer(sizes, np.int64) // item_size
    width, shortest = int(counts.max()), int(counts.min())
    if width < _PAIR or (shortest == width and len(counts) == ray_count):
        return None
    pairs = (counts + (_PAIR - 1)) // _PAIR
    row = np.arange(len(counts)).repeat(pairs)
    column = (np.arange(len(row)) - (pairs.cumsum() - pairs)[row]) * _PAIR
    np.minimum(column, np.maximum(counts - _PAIR, 0)[row], out=column)
    target = ((np.frombuffer(rays, np.int64) * width)[row] + column).repeat(2)
    target[1::2] += _TILE
    beyond = _ENDS[np.minimum(counts, _PAIR)[row]].ravel() if shortest < _PAIR else None
    return Tiling((ray_count, width), row, column * item_size, target, beyond)
