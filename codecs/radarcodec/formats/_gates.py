"""A field whose rays lie scattered through a binary file."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume import Field, Fields, Packing, fitted_codes
from radarcodec.runtime.binary.arrays import view
from radarcodec.runtime.binary.batch import Positions, gather
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, check_limit
from radarcodec.runtime.quantities import Quantity

PerRow = Any
"""One number for all rows, or a column with a number for each."""

# So far out that the offset vanishes beside it, and the gain comes out correctly rounded.
_FAR_CODE = 2.0**100


@dataclass(kw_only=True)
class GateRows:
    """Every stored run of gates of one kind in a file, a row each, and how to decode them.

    `decode` gets float32 codes, which it may overwrite, and the `parameters`. `required` says what
    to tell the user when a parameter or the "range" is unknown (NaN), or a "scale" is zero.
    """

    data: memoryview
    offset: Positions
    size: Positions
    item_size: NDArray[Any]
    dtypes: Mapping[int, np.dtype[Any]]
    decode: Callable[..., Any]
    parameters: Mapping[str, PerRow] = field(default_factory=dict)
    special: Mapping[str, PerRow] = field(default_factory=dict)
    fill: PerRow = 0
    """The code that pads a short ray in `raw`."""
    first_gate: Positions | None = None
    required: Mapping[str, str] = field(default_factory=dict)
    is_linear: bool = True
    """Whether `decode` only scales and shifts."""

    @cached_property
    def reach(self) -> int:
        """No field of these is wider, in gates."""
        first = 0 if self.first_gate is None else np.ptp(self.first_gate.astype(np.int64))
        return int(self.size.max(initial=0) + first)


class GateField(Field):
    """`rows` of the `GateRows` are the sweep's `rays`; its other rays lack the field."""

    _gates: GateRows
    _rows: Positions
    _rays: Positions
    _ray_count: int
    _ranges: tuple[PerRow, PerRow]

    def __init__(
        self,
        name: str,
        quantity: Quantity,
        gates: GateRows,
        rows: Positions,
        rays: Positions,
        ray_count: int,
        ranges: tuple[PerRow, PerRow],
    ) -> None:
        """`ranges` is the centre of gate 0, which need not be stored, and the gate length."""
        # Straight into the dict, because a volume makes hundreds and Field guards assignment.
        vars(self).update(
            name=name,
            quantity=quantity.odim,
            units=quantity.units,
            _gates=gates,
            _rows=rows,
            _rays=rays,
            _ray_count=ray_count,
            _ranges=ranges,
        )

    @cached_property
    def _view(self) -> NDArray[Any] | None:
        """The codes in place, if every ray has them in the same form at equal distances."""
        gates, rows = self._gates, self._rows
        if len(rows) != self._ray_count:
            return None
        if not _is_uniform(size := gates.size.take(rows)) or not size[0]:
            return None
        offset, item_size = gates.offset.take(rows), gates.item_size.take(rows)
        steps = offset[1:] - offset[:-1]
        columns = [steps, item_size]
        if gates.first_gate is not None:
            columns.append(gates.first_gate[rows])
        if not all(map(_is_uniform, columns)):
            return None
        dtype = gates.dtypes[int(item_size[0])]
        shape = (len(rows), int(size[0]) // dtype.itemsize, *dtype.shape)
        return view(
            gates.data, int(offset[0]), dtype.base, shape, int(steps[0]) if len(steps) else 0
        )

    @cached_property
    def _columns(self) -> tuple[Positions, Positions, int]:
        """Where each row starts and stops in the array, and the gate number of column 0."""
        gates, rows = self._gates, self._rows
        counts = gates.size[rows] // np.maximum(gates.item_size[rows], 1)
        if gates.first_gate is None or not counts.any():
            return np.zeros(len(rows), np.int64), counts, 0
        first = gates.first_gate[rows].astype(np.int64)
        nearest = int(first[counts > 0].min())
        start = np.where(counts > 0, first - nearest, 0)
        return start, start + counts, nearest

    @cached_property
    def _width(self) -> int:
        return int(self._columns[1][self._columns[1].argmax()])

    @property
    def shape(self) -> tuple[int, ...]:
        return self._ray_count, self._width

    @cached_property
    def raw(self) -> NDArray[Any]:
        if self._view is not None:
            return self._view
        padded, fill = self._codes(), self._per_ray(self._gates.fill)
        outside = self._outside().reshape(self.shape + (1,) * (padded.ndim - 2))
        np.copyto(padded, fill, "unsafe", outside)
        padded.flags.writeable = False
        return padded

    def set_raw(self, codes: ArrayLike) -> None:
        gates = self._gates
        if gates.data.readonly or self._view is not None:
            return super().set_raw(codes)
        new, outside = fitted_codes(self, codes), self._outside()
        if np.ndim(codes) and (new[outside] != self.raw[outside]).any():
            problem = "a code was set in the padding; lengthen that ray's array in doc.root"
            raise RadarCodecError(problem, path=self.name)
        writes = []
        for row, ray, start, stop in zip(self._rows, self._rays, *self._columns[:2], strict=True):
            own = (
                new[ray, start:stop].astype(gates.dtypes[gates.item_size[row]].base)
                if stop > start
                else new[ray, :0]
            )
            if not np.array_equal(own, new[ray, start:stop]):
                raise RadarCodecError(
                    f"a code is too large for the gates of ray {ray}", path=self.name
                )
            writes.append((gates.offset[row], own.tobytes()))
        for offset, content in writes:
            gates.data[offset : offset + len(content)] = content
        del self.__dict__["raw"]
        return None

    def __reduce__(self) -> tuple[Any, ...]:
        """Takes along this field's own bytes, not the file."""
        gates, rows = self._gates, self._rows

        def own(value: Any) -> Any:
            if isinstance(value, Mapping):
                return {key: own(inner) for key, inner in value.items()}
            return value[rows] if isinstance(value, np.ndarray) else value

        columns = {name: own(value) for name, value in vars(gates).items() if name != "reach"}
        spans = zip(columns["offset"].tolist(), columns["size"].tolist(), strict=True)
        columns["data"] = b"".join(gates.data[offset : offset + size] for offset, size in spans)
        columns["offset"] = np.cumsum(columns["size"]) - columns["size"]
        quantity = Quantity(self.quantity, self.units, "", {})
        ranges = tuple(map(own, self._ranges))
        return _unpickle, (self.name, quantity, columns, self._rays, self._ray_count, ranges)

    @property
    def _widest(self) -> tuple[int, np.dtype[Any]]:
        """The size and type of the largest gate that any ray stores."""
        gates, sizes = self._gates, self._gates.item_size[self._rows]
        widest = (
            sizes[0] if _is_uniform(sizes) else sizes[gates.size[self._rows] > 0].max(initial=0)
        )
        return int(widest), gates.dtypes[int(widest) or min(gates.dtypes)]

    @property
    def _dtypes(self) -> tuple[np.dtype[Any], np.dtype[Any]]:
        stored = self._widest[1]
        return stored.base.newbyteorder("="), np.dtype(np.complex64 if stored.shape else np.float32)

    def _codes(self) -> NDArray[Any]:
        """As `raw`, except that what lies outside a ray's own gates is arbitrary."""
        if self._view is not None:
            return self._view
        gates, rows = self._gates, self._rows
        item_sizes, (rays, width) = gates.item_size[rows], self.shape
        alike = _is_uniform(item_sizes)
        widest, dtype = self._widest
        check_limit("array_bytes", rays * width * max(widest, 4), self.name)
        sources, span = gates.offset[rows], width * widest
        if gates.first_gate is not None:
            sources = sources - self._columns[0] * widest
        # One gather of whole rows is quickest, even though it takes bytes beyond the short ones.
        whole = sources.view(np.uint64) <= max(len(gates.data) - span, 0)
        if not alike:
            whole &= item_sizes == widest
        if not 0 < span <= len(gates.data):
            codes, whole = np.zeros((rays, width), dtype), np.zeros_like(whole)
        elif np.count_nonzero(whole) == rays:
            return self._gather(sources, dtype)
        else:
            usable = np.zeros(rays, np.int64)
            usable[self._rays[whole]] = sources[whole]
            codes = self._gather(usable, dtype)
        for row in np.flatnonzero(~whole & (gates.size[rows] > 0)).tolist():
            if dtype.shape and item_sizes[row] != widest:
                raise RadarCodecError(f"the rays of {self.name} differ in the words to a gate")
            content = gates.data[gates.offset[rows[row]] :][: gates.size[rows[row]]]
            place = slice(self._columns[0][row], self._columns[1][row])
            codes[self._rays[row], place] = np.frombuffer(content, gates.dtypes[item_sizes[row]])
        return codes

    def _gather(self, sources: Positions, dtype: np.dtype[Any]) -> NDArray[Any]:
        rows = gather(self._gates.data, sources, np.dtype(f"V{self._width * dtype.itemsize}"))
        return rows.view(dtype.base).reshape(*self.shape, *dtype.shape)

    def _per_ray(self, value: PerRow) -> Any:
        """A single number where the rays agree, else a column that broadcasts over the gates."""
        if not isinstance(value, np.ndarray):
            return value
        own, rays = value[self._rows], self._rays
        if _is_uniform(own):
            return own[0].item()
        # An empty ray's header may hold anything.
        if (stored := self._gates.size[self._rows] > 0).any():
            own, rays = own[stored], rays[stored]
        column = np.full((self._ray_count, 1), own[0])
        column[rays, 0] = own
        return own[0].item() if _is_uniform(own) else column

    def _known(self, name: str, value: PerRow) -> Any:
        value = self._per_ray(value)
        if name in self._gates.required and self.shape[1]:
            unknown = value == 0 if name == "scale" else value != value
            if unknown is not False and np.any(unknown):
                raise RadarCodecError(self._gates.required[name], path=self.name)
        return value

    @cached_property
    def range(self) -> NDArray[np.float64]:
        origin, step = (self._known("range", value) for value in self._ranges)
        numbers = np.arange(self.shape[1], dtype=np.float64) + self._columns[2]
        return np.asarray(origin + step * numbers)

    @cached_property
    def packing(self) -> Packing | None:
        gates = self._gates
        given = {name: self._known(name, value) for name, value in gates.parameters.items()}
        special = {reason: self._per_ray(code) for reason, code in gates.special.items()}
        if not gates.is_linear or any(map(np.ndim, [*given.values(), *special.values()])):
            return None
        if not special and self._view is None and self._outside().any():
            return None  # The padding would pass for values.
        with np.errstate(all="ignore"):
            offset, far = gates.decode(np.array([0.0, _FAR_CODE]), **given).tolist()
        gain = (far - offset) / _FAR_CODE
        if not gain or not math.isfinite(gain):
            return None
        if math.isclose(zero := -offset / gain, round(zero), abs_tol=1e-9):
            # So that the code for zero gives exactly that.
            offset = 0.0 - round(zero) * gain
        codes = {reason: (code,) for reason, code in special.items()}
        return Packing(gain=gain, offset=offset, special=codes)

    def _outside(self) -> NDArray[np.bool_]:
        check_limit("array_bytes", self._ray_count * self._width, self.name)
        start, stop, _ = self._columns
        if len(self._rows) < self._ray_count:
            start, stop = np.zeros((2, self._ray_count), np.int64)
            start[self._rays], stop[self._rays] = self._columns[:2]
        outside = _from_column(stop.tobytes(), self._width)
        if self._gates.first_gate is not None and start.any():
            return outside | ~_from_column(start.tobytes(), self._width)
        return outside

    def values(self) -> NDArray[Any]:
        gates, codes = self._gates, self._codes()
        if codes.ndim > 2:
            pairs: NDArray[np.complex64] = gates.decode(codes)
            pairs[self._outside()] = complex(np.nan, np.nan)
            return pairs
        given = {
            name: np.float32(self._known(name, value)) for name, value in gates.parameters.items()
        }
        # One contiguous, native copy makes every later pass faster.
        codes = np.ascontiguousarray(codes, codes.dtype.newbyteorder("="))
        values: NDArray[np.float32] = gates.decode(codes.astype(np.float32), **given)
        blank = self._blank(codes)
        if blank is not None:
            # All ones is a NaN. Setting it by OR has no branch, unlike assignment under a mask.
            ones = blank.view(np.int8)
            np.negative(ones, out=ones)
            np.bitwise_or(values.view(np.int32), ones, out=values.view(np.int32))
        return values

    def _blank(self, codes: NDArray[Any]) -> NDArray[np.bool_] | None:
        special = [self._per_ray(code) for code in self._gates.special.values()]
        if len(special) > 1 and codes.dtype.kind == "u" and special == list(range(len(special))):
            masks = [codes < len(special)]
        else:
            masks = [codes == code for code in special]
        if self._view is None:
            masks.append(self._outside() if masks else self._outside().copy())
        for mask in masks[1:]:
            masks[0] |= mask
        return masks[0] if masks else None

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        outside, codes = self._outside(), self._codes()
        masks = {
            reason: (codes == self._per_ray(code)) & ~outside
            for reason, code in self._gates.special.items()
        }
        return masks | {"not_scanned": masks.get("not_scanned", False) | outside}


def within_limit(fields: Fields, path: str) -> Fields:
    """A sweep's fields, unless a few long rays, or many rare fields, make them mostly padding."""
    own = [field for field in fields.values() if isinstance(field, GateField)]
    if 4 * sum(field._ray_count * field._gates.reach for field in own) > LIMITS.padding_bytes:
        stored = sum(int((field._columns[1] - field._columns[0]).sum()) for field in own)
        check_limit(
            "padding_bytes", 4 * (sum(math.prod(field.shape) for field in own) - stored), path
        )
    return fields


def _unpickle(
    name: str, quantity: Quantity, columns: dict[str, Any], rays: Positions, *rest: Any
) -> GateField:
    columns["data"] = memoryview(columns["data"])
    gates = GateRows(**columns)
    return GateField(name, quantity, gates, np.arange(len(rays)), rays, *rest)


@lru_cache(maxsize=1)
def _from_column(columns: bytes, width: int) -> NDArray[np.bool_]:
    """Rows that turn True at each one's column. A sweep's fields mostly ask for the same."""
    first = np.frombuffer(columns, np.int64)
    if not width:
        return np.zeros((len(first), 0), bool)
    # Each row is a window on one step from False to True.
    step = memoryview(bytes(width) + b"\1" * width)
    mask = gather(step, width - first, np.dtype(f"V{width}")).view(bool).reshape(-1, width)
    mask.flags.writeable = False
    return mask


def _is_uniform(values: NDArray[Any]) -> bool:
    # For short columns this is several times quicker than a comparison and a reduction.
    content = values.tobytes()
    return content[values.itemsize :] == content[: -values.itemsize]
