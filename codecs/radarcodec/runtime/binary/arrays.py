"""Array fields: views of the file when read, checked conversions when written."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.numbers import misfit
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.binary.scope import Expression, Measure, Pick, Scope, type_code
from radarcodec.runtime.binary.streams import Cursor
from radarcodec.runtime.errors import RadarCodecError


@dataclass(frozen=True)
class Array:
    """`count` is the first axis and `shape` the others. With neither, it fills its region."""

    element: str | Pick[str]
    count: Measure | None = None
    shape: Expression | None = None

    @property
    def fills_region(self) -> bool:
        return self.count is None and self.shape is None

    def dtype(self, scope: Scope, empty: bool) -> np.dtype[Any]:
        element = self.element
        if empty and isinstance(element, Pick) and element.selector(scope) not in element.cases:
            # No byte depends on the type, and writers leave it unset.
            return np.dtype(element.default or element.distinct()[0])
        return np.dtype(type_code(element, scope))

    def dimensions(self, scope: Scope) -> tuple[int, ...]:
        first = [] if self.count is None else [self.count.value(scope)]
        shape = (*first, *([] if self.shape is None else self.shape(scope)))
        if min(shape, default=0) < 0:
            origin = self.count.text if self.count else "the shape"
            raise scope.io.fault(f"a count of 0 or more ({origin})", str(min(shape)))
        return shape

    def declared(self, scope: Scope) -> tuple[np.dtype[Any], tuple[int, ...]]:
        shape = self.dimensions(scope)
        return self.dtype(scope, self.count is not None and shape[0] == 0), shape

    def planned(
        self, scope: Scope, rows: tuple[int, ...], size: int | None, count: Callable[[], int]
    ) -> tuple[np.dtype[Any], tuple[int, ...]]:
        """The type and shape of a made-up value. `count` is asked if the first axis is free."""
        dtype = self.dtype(scope, False)
        if self.fills_region and size is not None:
            return dtype, (size // dtype.itemsize,)
        shape = (*rows, *(() if self.shape is None else self.shape(scope)))
        return dtype, (count(), *shape) if self.count is not None or self.fills_region else shape

    def read(self, scope: Scope) -> NDArray[Any]:
        cursor: Cursor = scope.io
        if not self.fills_region:
            return self._take(cursor, *self.declared(scope))
        size = cursor.end - cursor.position
        dtype = self.dtype(scope, size == 0)
        if size % dtype.itemsize:
            raise cursor.fault(f"whole items of {dtype.itemsize} bytes", f"{size} bytes")
        start, cursor.position = cursor.position, cursor.end
        return view(cursor.data, start, dtype, (size // dtype.itemsize,))

    def _take(self, cursor: Cursor, dtype: np.dtype[Any], shape: tuple[int, ...]) -> NDArray[Any]:
        size = prod(shape) * dtype.itemsize
        cursor.require(size, self.count.text if self.count else "by its shape")
        cursor.position += size
        return view(cursor.data, cursor.position - size, dtype, shape)

    def encode(self, scope: Scope, value: Any, in_rows: bool = False) -> NDArray[Any]:
        """The value in the file's type, if that loses nothing and the shape is right."""
        array = _as_array(value)
        array = _convert(array, self.dtype(scope, array.size == 0))
        inner = () if self.shape is None else tuple(self.shape(scope))
        free_axes = int(self.count is not None or self.fills_region or in_rows)
        # A counted array may change its other axes too; reading it back decides if it can.
        fits = self.count is not None or array.shape[free_axes:] == inner
        if array.ndim != free_axes + len(inner) or not fits:
            wanted = ", ".join(["any"] * free_axes + [str(length) for length in inner])
            raise RadarCodecError(expected=f"an array shaped [{wanted}]", found=describe(array))
        return array

    def write(self, scope: Scope, value: Any) -> int | None:
        array = self.encode(scope, value)
        scope.io.write_view(array)
        return None if self.count is None else len(array)


def view(
    data: memoryview, offset: int, dtype: np.dtype[Any], shape: tuple[int, ...], stride: int = 0
) -> NDArray[Any]:
    """`stride` is the distance between items of the first axis, if they are not adjacent."""
    try:
        if 0 in shape:
            return np.empty(shape, dtype)
        if not stride:
            return np.ndarray(shape, dtype, data, offset)
        inner = (dtype.itemsize,) if len(shape) == 2 else np.ndarray(shape[1:], dtype, data).strides
        return np.ndarray(shape, dtype, data, offset, (stride, *inner))
    except ValueError:
        found = f"{len(shape)} axes of up to {max(shape)} items"
        raise RadarCodecError(
            offset=offset, expected="a shape numpy can hold", found=found
        ) from None


def _as_array(value: Any) -> NDArray[Any]:
    if type(value) is np.ndarray:
        return value
    if isinstance(value, str | bytes):
        return np.frombuffer(value.encode() if isinstance(value, str) else value, "S1")
    if getattr(value, "mask", None) is not None and np.any(value.mask):
        raise RadarCodecError(expected="stored codes", found="a masked array; fill it first")
    try:
        return np.asarray(value)
    except ValueError:
        raise RadarCodecError(expected="an array", found="rows of unequal length") from None


def _convert(array: NDArray[Any], dtype: np.dtype[Any]) -> NDArray[Any]:
    if array.dtype == dtype:
        return array
    if array.size == 0:
        return np.empty(array.shape, dtype)
    if dtype.kind == "S" or array.dtype.kind not in "biuf":
        raise RadarCodecError(expected=f"an array of {dtype.name}", found=describe(array))
    if array.dtype.newbyteorder("=") == dtype.newbyteorder("="):
        return array.astype(dtype)
    with np.errstate(all="ignore"):
        converted = array.astype(dtype)
    lost = np.isfinite(array) != np.isfinite(converted) if dtype.kind == "f" else converted != array
    if lost.any():
        index = np.unravel_index(lost.argmax(), lost.shape)
        error = misfit(dtype.str, array[index].item())
        error.path = "".join(f"[{position}]" for position in index)
        raise error
    return converted
