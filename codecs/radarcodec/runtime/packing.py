"""From stored codes to physical values."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import memory
from radarcodec.runtime.lookup import Lookup, every_code


@dataclass(frozen=True)
class Packing:
    """value = code * scale + offset, except for the special codes, which are kept by reason."""

    scale: float = 1.0
    offset: float = 0.0
    special: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    unsigned: bool = False
    """Signed codes stand for the unsigned ones with the same bits."""

    def values(
        self, raw: NDArray[Any], dtype: type[np.floating[Any]] | None = None
    ) -> NDArray[Any]:
        """A new array of `dtype`: unless given, float64 for float64 codes and else float32."""
        if raw.dtype.kind == "b":
            raw = raw.astype(np.uint8)
        wide = raw.dtype.kind == "f" and raw.itemsize > 4
        dtype = dtype or (np.float64 if wide else np.float32)
        if raw.dtype.kind == "f" or raw.itemsize > 2 or raw.size < 256**raw.itemsize:
            return self._computed(raw, dtype)
        # With so few possible codes, looking each up beats arithmetic and comparisons.
        special = tuple(code for codes in self.special.values() for code in codes)
        types = raw.dtype, np.dtype(dtype)
        return _lookup(self.scale, self.offset, special, self.unsigned, *types).values(raw)

    def _computed(self, raw: NDArray[Any], dtype: type[np.floating[Any]]) -> NDArray[Any]:
        numbers = self.codes(raw)
        with np.errstate(over="ignore", invalid="ignore"):
            if self.scale != 1 or self.offset != 0:
                numbers = numbers.astype(np.float64) * self.scale + self.offset
            blank = np.zeros(raw.shape, bool)
            for code in chain(*self.special.values()):
                if not math.isnan(code):
                    blank |= self._equal(raw, code)
            # Subtracting NaN or zero takes a third of the time of assigning through a mask.
            bits = memory.empty(raw.shape, np.dtype(f"u{np.dtype(dtype).itemsize}"))
            np.multiply(blank, np.array(np.nan, dtype).view(bits.dtype), out=bits)
            values: NDArray[Any] = bits.view(dtype)
            np.subtract(np.asarray(numbers, dtype), values, out=values)
        return values

    def codes(self, raw: NDArray[Any]) -> NDArray[Any]:
        if self.unsigned and raw.dtype.kind == "i":
            return raw.view(raw.dtype.str.replace("i", "u"))
        return raw

    def _equal(self, raw: NDArray[Any], code: float) -> NDArray[np.bool_]:
        if raw.dtype.kind == "f":
            # An attribute may hold -9999.9 more or less exactly than the data can.
            with np.errstate(over="ignore"):
                rounded = raw.dtype.type(code)
            return np.asarray(np.isnan(raw) if math.isnan(code) else raw == rounded)
        if not math.isfinite(code) or code != int(code):
            return np.zeros(raw.shape, bool)
        return np.asarray((raw if code < 0 else self.codes(raw)) == int(code))

    def missing(self, raw: NDArray[Any]) -> dict[str, NDArray[np.bool_]]:
        """A mask for each reason. NaN that no code accounts for is `missing`."""
        masks = {}
        unexplained = np.isnan(raw) if raw.dtype.kind == "f" else np.zeros(raw.shape, bool)
        for reason, codes in self.special.items():
            masks[reason] = np.zeros(raw.shape, bool)
            for code in codes:
                masks[reason] |= self._equal(raw, code)
            unexplained &= ~masks[reason]
        if unexplained.any():
            masks["missing"] = masks.get("missing", False) | unexplained
        return masks


@lru_cache(maxsize=16)
def _lookup(
    scale: float,
    offset: float,
    special: tuple[float, ...],
    unsigned: bool,
    stored: np.dtype[Any],
    dtype: np.dtype[Any],
) -> Lookup:
    packing = Packing(scale, offset, {"": special}, unsigned)
    return Lookup(packing._computed(every_code(stored), dtype.type))
