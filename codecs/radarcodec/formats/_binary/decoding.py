"""From a field's codes to floats, in as few passes over memory as numpy allows."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import memory
from radarcodec.runtime.binary.columns import for_expressions
from radarcodec.runtime.lookup import Lookup, every_code

Mask = NDArray[np.bool_]
Values = NDArray[np.float32]

_BITS = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1).view(bool)


class Decoder(NamedTuple):
    """A formula, which may overwrite its codes. Each number may be a column, by ray."""

    formula: Callable[..., Any]
    parameters: tuple[tuple[str, Any], ...]
    special: tuple[Any, ...]
    takes: Any
    """The type in which the formula gets its codes. Float32 is quickest."""

    @property
    def is_uniform(self) -> bool:
        numbers = [*self.special, *dict(self.parameters).values()]
        return np.ndarray not in map(type, numbers)

    def blanks(self, codes: NDArray[Any]) -> Mask:
        special, count = self.special, len(self.special)
        if count == 1 and type(special[0]) is int and not codes.dtype.isnative:
            # Swapping the one code is cheaper than swapping all the others.
            swapped = _swapped(special[0], codes.dtype)
            codes, special = codes.view(swapped.dtype), (swapped,)
        elif count > 1 and codes.dtype.kind == "u" and special == tuple(range(count)):
            return codes < count
        blanks: Mask = codes == special[0] if special else np.zeros(codes.shape, bool)
        for code in special[1:]:
            blanks |= codes == code
        return blanks

    def values(self, codes: NDArray[Any]) -> Values:
        # One contiguous, native copy makes every later pass faster.
        codes = np.ascontiguousarray(codes, codes.dtype.newbyteorder("="))
        values: Values
        if self.takes is np.float32:
            given: dict[str, Any] = {name: np.float32(value) for name, value in self.parameters}
            floats = memory.empty(codes.shape, np.dtype(np.float32))
            floats[...] = codes
            values = self.formula(floats, **given)
        else:
            given = {name: for_expressions(np.asarray(value)) for name, value in self.parameters}
            wide = codes.astype(np.float64 if codes.dtype.kind == "f" else self.takes)
            with np.errstate(all="ignore"):
                values = np.asarray(self.formula(wide, **given), np.float32)
        return blanked(values, self.blanks(codes)) if self.special else values

    def looked_up(self, codes: NDArray[Any]) -> Values:
        """For one-byte codes and a uniform decoder."""
        return _lookup(self, codes.dtype).values(codes)

    def with_holes(self, codes: NDArray[Any], blank_bits: NDArray[np.uint8]) -> Values:
        """For flat codes, and a uniform and linear decoder that has a parameter.

        A NaN in the place of that parameter blanks a gate, without a pass of its own.
        """
        *others, (name, value) = self.parameters
        given: dict[str, Any] = {key: np.float32(number) for key, number in others}
        given[name] = _holed(value).take(blank_bits, 0, None, "clip").ravel()
        values: Values = self.formula(codes.astype(np.float32), **given)
        return values


def blanked(values: Values, mask: Mask) -> Values:
    # All ones is a NaN. Setting it by OR has no branch, unlike assignment under a mask.
    np.bitwise_or(values.view(np.int32), -mask.view(np.int8), out=values.view(np.int32))
    return values


@lru_cache(maxsize=16)
def _swapped(code: int, stored: np.dtype[Any]) -> NDArray[Any]:
    return np.array(code, stored).view(stored.newbyteorder())


@lru_cache(maxsize=16)
def _lookup(decoder: Decoder, stored: np.dtype[Any]) -> Lookup:
    return Lookup(decoder.values(every_code(stored)))


@lru_cache(maxsize=16)
def _holed(parameter: float) -> Values:
    """For each byte of a mask, eight times the parameter, with NaN for each blank."""
    return np.where(_BITS, np.float32(np.nan), np.float32(parameter))
