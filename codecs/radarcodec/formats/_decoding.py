"""From a field's codes to floats, in as few passes over memory as numpy allows."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.lookup import Lookup, every_code

Mask = NDArray[np.bool_]
Values = NDArray[np.float32]

TILE = 64
"""Gates whose blanks are the bits of one word."""
_ALL_BLANK = np.uint64(2**TILE - 1)
# With more tiles than this in use, skipping the others costs more than it saves.
_SPARSE = 0.75
_BITS = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1).view(bool)


class Decoder(NamedTuple):
    """A formula, which may overwrite its float32 codes. Each number may be a column, by ray."""

    formula: Callable[..., Any]
    parameters: tuple[tuple[str, Any], ...]
    special: tuple[Any, ...]

    @property
    def is_uniform(self) -> bool:
        numbers = [*self.special, *(value for _, value in self.parameters)]
        return np.ndarray not in map(type, numbers)

    def _computed(self, codes: NDArray[Any], **replaced: Values) -> Values:
        given = {name: np.float32(value) for name, value in self.parameters}
        values: Values = self.formula(codes.astype(np.float32), **given | replaced)
        return values

    def _blanks(self, codes: NDArray[Any]) -> Mask:
        special, count = self.special, len(self.special)
        if count == 1 and type(special[0]) is int and not codes.dtype.isnative:
            # Swapping the one code is cheaper than swapping all the others.
            native = codes.dtype.newbyteorder("=")
            codes, special = codes.view(native), (np.array(special[0], codes.dtype).view(native),)
        if count > 1 and codes.dtype.kind == "u" and special == tuple(range(count)):
            return codes < count
        blanks: Mask = codes == special[0] if special else np.zeros(codes.shape, bool)
        for code in special[1:]:
            blanks |= codes == code
        return blanks

    def values(self, codes: NDArray[Any]) -> Values:
        # One contiguous, native copy makes every later pass faster.
        codes = np.ascontiguousarray(codes, codes.dtype.newbyteorder("="))
        values = self._computed(codes)
        return blanked(values, self._blanks(codes)) if self.special else values

    def looked_up(self, codes: NDArray[Any]) -> Values:
        """For one-byte codes and a uniform decoder."""
        return _lookup(self, codes.dtype).values(codes)

    def by_tiles(self, codes: NDArray[Any], outside: NDArray[np.uint64] | None) -> Values:
        """Most of a sweep has no echo, so decode only the tiles that hold some.

        The codes are flat, whole tiles, of which the last is spare. The decoder is uniform and
        linear, so that a NaN in place of a parameter blanks a gate at no further cost.
        """
        words = as_words(self._blanks(codes))
        if outside is not None:
            words |= outside
        keep = words != _ALL_BLANK
        words[-1], keep[-1] = _ALL_BLANK, True
        kept = keep.nonzero()[0]
        is_sparse = len(kept) < _SPARSE * len(words)
        if is_sparse:
            codes, words = codes.reshape(-1, TILE).take(kept, axis=0), words.take(kept)
        name, value = self.parameters[-1]
        holed = _holed(value).take(words.view(np.uint8), axis=0, mode="clip")
        values = self._computed(codes.reshape(-1), **{name: holed.reshape(-1)})
        if not is_sparse:
            return values
        del codes, holed  # So that the result can take their place in the cache.
        source = np.full(len(keep), len(kept) - 1)
        source[kept] = np.arange(len(kept))
        return values.reshape(-1, TILE).take(source, axis=0, mode="clip").reshape(-1)


def as_words(mask: Mask) -> NDArray[np.uint64]:
    """A word for each whole tile."""
    return np.packbits(mask)[: mask.size // TILE * 8].view(np.uint64)


def blanked(values: Values, mask: Mask) -> Values:
    # All ones is a NaN. Setting it by OR has no branch, unlike assignment under a mask.
    np.bitwise_or(values.view(np.int32), -mask.view(np.int8), out=values.view(np.int32))
    return values


@lru_cache(maxsize=16)
def _lookup(decoder: Decoder, stored: np.dtype[Any]) -> Lookup:
    return Lookup(decoder.values(every_code(stored)))


@lru_cache(maxsize=16)
def _holed(parameter: float) -> Values:
    """For each byte of a mask, eight times the parameter, with NaN for each blank."""
    return np.where(_BITS, np.float32(np.nan), np.float32(parameter))
