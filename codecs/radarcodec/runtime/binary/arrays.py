"""Array fields: views of the file when read, checked conversions when written."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.binary.interleaved import Interleaved
from radarcodec.runtime.binary.numbers import integer_bounds, misfit, wide_type, widened
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.records import describe
from radarcodec.runtime.binary.scope import Expression, Measure, Pick, Scope, type_code
from radarcodec.runtime.binary.streams import Cursor
from radarcodec.runtime.errors import RadarCodecError, join_path


@dataclass(frozen=True)
class Array:
    """`count` is the first axis and `shape` the others. With neither, it fills its region."""

    element: str | Pick[str] | Interleaved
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
        dtype: np.dtype[Any] = np.dtype(type_code(element, scope))
        return dtype

    def item_size(self, dtype: np.dtype[Any]) -> int:
        return dtype.itemsize

    def stored(self, array: NDArray[Any]) -> NDArray[Any]:
        """The bytes of what `encode` gave."""
        return array

    def bound(self, scope: Scope) -> Array:
        """A copy that no longer needs its record, which may be edited before it is read."""
        element, count = self.element, self.count
        if not isinstance(element, str):
            dtype = self.dtype(scope, False)
            columns = {name: dtype[name].str for name in dtype.names or ()}
            element = dtype.str if dtype.names is None else Interleaved(columns)
        first = None if count is None else count.value(scope)
        others = None if self.shape is None else list(self.shape(scope))
        return replace(
            self,
            element=element,
            count=None if count is None else Measure(count.text, lambda _: first),
            shape=None if others is None else lambda _: others,
        )

    def basis(self, scope: Scope) -> list[Any]:
        """All that the record decides of how the bytes are read."""
        first = None if self.count is None else self.count.value(scope)
        others = None if self.shape is None else list(self.shape(scope))
        return [self.dtype(scope, False), first, others]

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
            return dtype, (size // max(self.item_size(dtype), 1),)
        shape = (*rows, *(() if self.shape is None else self.shape(scope)))
        return dtype, (count(), *shape) if self.count is not None or self.fills_region else shape

    def read(self, scope: Scope) -> NDArray[Any]:
        cursor: Cursor = scope.io
        if not self.fills_region:
            return self._take(cursor, *self.declared(scope))
        size = cursor.end - cursor.position
        dtype = self.dtype(scope, size == 0)
        if not dtype.itemsize or size % dtype.itemsize:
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
        array = as_array(value)
        array = converted(array, self.dtype(scope, array.size == 0))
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
        scope.io.write_view(self.stored(array))
        return None if self.count is None else len(array)


@dataclass(frozen=True)
class OddArray(Array):
    """Integers of 3, 5, 6 or 7 bytes. numpy has no such type, so the value is a wider copy."""

    def dtype(self, scope: Scope, empty: bool) -> np.dtype[Any]:
        return wide_type(str(self.element))

    def item_size(self, dtype: np.dtype[Any]) -> int:
        return int(str(self.element)[2:])

    def read(self, scope: Scope) -> NDArray[Any]:
        code = str(self.element)
        items = Array(f"V{code[2:]}", self.count, self.shape).read(scope)
        stored = items.reshape(-1).view(np.uint8)
        copy = Widened(items.size, wide_type(code))
        copy[...] = widened(stored, code)
        copy.stored, copy.code = stored.reshape(-1, items.itemsize), code
        return copy.view(np.ndarray).reshape(items.shape)

    def stored(self, array: NDArray[Any]) -> NDArray[Any]:
        return _narrowed(array, str(self.element))


class Widened(np.ndarray[Any, Any]):
    """The base of an array of odd integers, which remembers the bytes that it was read from."""

    stored: NDArray[np.uint8]
    code: str

    def holds(self, numbers: NDArray[Any]) -> bool:
        low, high = integer_bounds(self.code)
        return bool(((numbers >= low) & (numbers <= high)).all())

    def write_back(self) -> None:
        self.stored[...] = _narrowed(np.asarray(self), self.code)


def _narrowed(array: NDArray[Any], code: str) -> NDArray[np.uint8]:
    size, (low, high) = int(code[2:]), integer_bounds(code)
    _refuse_lost(array, (array < low) | (array > high), code)
    content = np.ascontiguousarray(array).reshape(-1, 1).view(np.uint8)
    return np.ascontiguousarray(content[:, :size] if code[0] == "<" else content[:, -size:])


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


def as_array(value: Any) -> NDArray[Any]:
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


def converted(array: NDArray[Any], dtype: np.dtype[Any]) -> NDArray[Any]:
    if array.dtype == dtype:
        return array
    if array.size == 0:
        return np.empty(array.shape, dtype)
    if dtype.names is not None:
        return _converted_columns(array, dtype)
    if dtype.kind == "S" or array.dtype.kind not in "biuf":
        raise RadarCodecError(expected=f"an array of {dtype.name}", found=describe(array))
    if array.dtype.newbyteorder("=") == dtype.newbyteorder("="):
        return array.astype(dtype)
    with np.errstate(all="ignore"):
        result = array.astype(dtype)
    lost = np.isfinite(array) != np.isfinite(result) if dtype.kind == "f" else result != array
    _refuse_lost(array, lost, dtype.str)
    return result


def _refuse_lost(array: NDArray[Any], lost: NDArray[np.bool_], code: str) -> None:
    if lost.any():
        index = np.unravel_index(lost.argmax(), lost.shape)
        error = misfit(code, array[index].item())
        error.path = "".join(f"[{position}]" for position in index)
        raise error


def _converted_columns(array: NDArray[Any], dtype: np.dtype[Any]) -> NDArray[Any]:
    if array.dtype.names != dtype.names:
        expected = f"an array with the columns {', '.join(dtype.names or ()) or 'of no type'}"
        raise RadarCodecError(expected=expected, found=describe(array))
    result = np.empty(array.shape, dtype)
    for name in dtype.names or ():
        try:
            result[name] = converted(array[name], dtype[name])
        except RadarCodecError as error:
            error.path = join_path(error.path, name)
            raise
    return result
