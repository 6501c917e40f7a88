"""A field whose codes are arrays that records hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from radarcodec._volume import Field, Packing, fitted_codes
from radarcodec._volume.encoding import DoesNotFitError, Masks, encoded
from radarcodec._volume.field import READ_ONLY
from radarcodec.runtime.binary.arrays import Widened
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.packing import Packing as StoredPacking

Codes = NDArray[Any] | Sequence[NDArray[Any]]


class ArrayField(Field):
    """`codes()` gives one array (rays, gates), or a list with an array for each ray.

    It is called only when the codes are needed. `counts` has the number of gates in each ray,
    which is 0 where a ray lacks the field, and `dtype` is the type of the codes.
    """

    def __init__(
        self,
        name: str,
        codes: Callable[[], Codes],
        *,
        counts: ArrayLike,
        dtype: DTypeLike,
        packing: Packing,
        first_range: float,
        gate_length: float,
        quantity: str | None = None,
        units: str | None = None,
    ) -> None:
        self.name, self.quantity, self.units = name, quantity, units
        self._get, self._counts = codes, np.asarray(counts, np.int64)
        self._dtype, self._packing = np.dtype(dtype).newbyteorder("="), packing
        self._rule = StoredPacking(packing.gain, packing.offset, packing.special, packing.unsigned)
        self._ranges = first_range, gate_length
        self._width = int(self._counts.max(initial=0))
        self._padded_gates = len(self._counts) * self._width - int(self._counts.sum())
        self._own: NDArray[Any] | None = None
        """The codes, once the field no longer shows those of a document."""

    @property
    def shape(self) -> tuple[int, ...]:
        return len(self._counts), self._width

    @property
    def _dtypes(self) -> tuple[np.dtype[Any], np.dtype[Any]]:
        return self._dtype, np.dtype("f8" if self._dtype == "f8" else "f4")

    @property
    def range(self) -> NDArray[np.float64]:
        first, step = self._ranges
        if self._width and not (np.isfinite([first, step]).all() and step > 0):
            raise RadarCodecError("the file gives no usable range for its gates", path=self.name)
        check_limit("array_bytes", 8 * self._width, self.name)
        return first + step * np.arange(self._width, dtype=np.float64)

    @property
    def packing(self) -> Packing | None:
        would_show_padding = self._dtype.kind != "f" and not self._packing.special
        return None if self._padded_gates and would_show_padding else self._packing

    def _arrays(self) -> Codes:
        if self._own is not None:
            return self._own
        check_limit("array_bytes", 4 * len(self._counts) * self._width, self.name)
        arrays = self._get()
        is_whole = isinstance(arrays, np.ndarray) and arrays.shape == self.shape
        if not is_whole and list(map(len, arrays)) != self._counts.tolist():
            raise RadarCodecError("its arrays do not have the stated gates", path=self.name)
        return arrays

    def _codes(self) -> NDArray[Any]:
        arrays = self._arrays()
        if isinstance(arrays, np.ndarray) and not self._padded_gates:
            found = arrays
        elif not self._width:
            return np.empty(self.shape, self._dtype)
        elif not self._padded_gates:
            found = np.concatenate(arrays).reshape(self.shape)
        else:
            special = self._packing.special
            unmarked = (np.nan if self._dtype.kind == "f" else 0,)
            fill = (special.get("not_scanned") or next(iter(special.values()), unmarked))[0]
            found = np.full(self.shape, fill, self._dtype)
            for row, own, count in zip(found, arrays, self._counts.tolist(), strict=True):
                row[:count] = own[:count]
        if found.dtype.newbyteorder("=") != self._dtype:
            expected = f"codes of the type {self._dtype}"
            raise RadarCodecError(path=self.name, expected=expected, found=str(found.dtype))
        return found

    @property
    def raw(self) -> NDArray[Any]:
        codes = self._codes()
        if codes.flags.writeable and _owner_of(codes) is not None:
            codes = codes.view()
            codes.flags.writeable = False
        return codes

    def __setattr__(self, name: str, value: object) -> None:
        # `field.raw += 1` assigns the view that it has just changed, and each view is a new one.
        if name != "raw" or not _is_same_view(value, self.raw):
            super().__setattr__(name, value)

    def _shows_the_same_bytes(self, other: Field) -> bool:
        """Comparing codes takes a fraction of the time of comparing values."""
        if not isinstance(other, ArrayField) or self._packing != other._packing:
            return False
        is_alike = self._dtype == other._dtype and np.array_equal(self._counts, other._counts)
        return is_alike and np.array_equal(self._codes(), other._codes(), equal_nan=True)

    def _padding(self) -> NDArray[np.bool_] | None:
        if not self._padded_gates:
            return None
        check_limit("array_bytes", len(self._counts) * self._width, self.name)
        return np.asarray(np.arange(self._width) >= self._counts[:, None])

    def values(self) -> NDArray[Any]:
        return self._values_of(self._codes())

    def _values_of(self, codes: NDArray[Any]) -> NDArray[Any]:
        values = self._rule.values(codes)
        if (padding := self._padding()) is not None:
            values[padding] = np.nan
        return values

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        masks, padding = self._rule.missing(self._codes()), self._padding()
        if padding is None:
            return masks
        masks = {reason: mask & ~padding for reason, mask in masks.items()}
        return masks | {"not_scanned": masks.get("not_scanned", False) | padding}

    def _encoded(
        self, values: NDArray[Any], reasons: Masks, gates: NDArray[np.bool_]
    ) -> NDArray[Any]:
        padding = self._padding()
        inside = np.ones(len(values), bool) if padding is None else ~padding[gates]
        if count := np.count_nonzero(~inside & ~np.isnan(values)):
            problem = f"{count} of the values lie where their rays store no gates"
            raise DoesNotFitError(problem, path=self.name)
        codes, masks = self._codes()[gates], {why: own[inside] for why, own in reasons.items()}
        codes[inside] = encoded(self.name, values[inside], masks, self._rule, self._dtype)
        return codes

    def _targets(self) -> list[tuple[NDArray[Any], slice | tuple[int, slice]]] | None:
        """Each array with its part of the field, if writing to them all edits the document."""
        arrays = self._arrays()
        targets: list[tuple[NDArray[Any], Any]] = (
            [(arrays, slice(None))]
            if isinstance(arrays, np.ndarray)
            else [(own, (ray, slice(len(own)))) for ray, own in enumerate(arrays) if len(own)]
        )
        return targets if all(_reaches_file(array) for array, _ in targets) else None

    def set_raw(self, codes: ArrayLike) -> None:
        if (targets := self._targets()) is None:
            raise RadarCodecError(READ_ONLY, path=self.name)
        new, padding = np.array(fitted_codes(self, codes)), self._padding()
        is_checked = padding is not None and np.ndim(codes)
        if is_checked and not np.array_equal(new[padding], self._codes()[padding], equal_nan=True):
            problem = "a code was set in the padding; lengthen that ray's array in doc.root"
            raise RadarCodecError(problem, path=self.name)
        owners = [_owner_of(array) for array, _ in targets]
        for owner, (_, part) in zip(owners, targets, strict=True):
            if isinstance(owner, Widened) and not owner.holds(new[part]):
                problem = f"a code is too large for gates of {owner.stored.shape[-1]} bytes"
                raise DoesNotFitError(problem, path=self.name)
        for array, part in targets:
            array[...] = new[part]
        for owner in {id(own): own for own in owners if isinstance(own, Widened)}.values():
            owner.write_back()

    def _take_codes(self, codes: NDArray[Any]) -> None:
        """Where the document's bytes cannot be written, the field takes a copy of its own."""
        if self._targets() is not None:
            self.set_raw(codes)
        else:
            self._own, self._is_unsaved = codes, True

    def __getstate__(self) -> dict[str, Any]:
        """Takes along this field's own codes, not the file."""
        return vars(self) | {"_own": np.array(self._codes()), "_get": None}


def _owner_of(array: NDArray[Any]) -> NDArray[Any] | None:
    """The array whose memory this one shows. A view of a file or a stream has none."""
    while isinstance(array.base, np.ndarray):
        array = array.base
    return array if array.base is None else None


def _reaches_file(array: NDArray[Any]) -> bool:
    if isinstance(owner := _owner_of(array), Widened):
        return owner.stored.flags.writeable
    return owner is None and array.flags.writeable


def _is_same_view(value: object, codes: NDArray[Any]) -> bool:
    return isinstance(value, np.ndarray) and value.__array_interface__ == codes.__array_interface__
