"""A field whose rays lie scattered through a binary file."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Field
from radarcodec.runtime.binary.arrays import view
from radarcodec.runtime.binary.batch import Positions
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.quantities import Quantity

PerRow = Any
"""One number for all rows, or a column with a number for each."""


@dataclass(kw_only=True)
class GateRows:
    """Every stored run of gates of one kind in a file, a row each, and how to decode them.

    `decode` gets float32 codes and, as keywords, the `parameters`. `required` says what to tell
    the user when a parameter or the "range" is unknown (NaN), or a parameter "scale" is zero.
    """

    data: memoryview
    offset: Positions
    size: Positions
    item_size: NDArray[Any]
    dtypes: Mapping[int, np.dtype[Any]]
    decode: Callable[..., Any]
    parameters: Mapping[str, PerRow] = field(default_factory=dict)
    special: Mapping[str, PerRow] = field(default_factory=dict)
    fill: PerRow = None
    """The special code that pads a short ray, if the format has one."""
    first_gate: Positions | None = None
    required: Mapping[str, str] = field(default_factory=dict)


class GateField(Field):
    """`rows` of the `GateRows` are the sweep's `rays`; its other rays lack the field."""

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
        self.name, self.quantity, self.units = name, quantity.odim, quantity.units
        self._gates, self._rows, self._rays = gates, rows, rays
        self._ray_count, self._ranges = ray_count, ranges

    @cached_property
    def _view(self) -> NDArray[Any] | None:
        """The codes in place, if every ray has them in the same form at equal distances."""
        gates, rows = self._gates, self._rows
        if len(rows) != self._ray_count:
            return None
        offset, size, item_size = gates.offset[rows], gates.size[rows], gates.item_size[rows]
        steps = offset[1:] - offset[:-1]
        columns = [steps, size, item_size]
        if gates.first_gate is not None:
            columns.append(gates.first_gate[rows])
        if not all(map(_is_uniform, columns)) or not size[0]:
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
            return np.zeros_like(counts), counts, 0
        first = gates.first_gate[rows].astype(np.int64)
        nearest = int(first[counts > 0].min())
        start = np.where(counts > 0, first - nearest, 0)
        return start, start + counts, nearest

    @property
    def shape(self) -> tuple[int, ...]:
        return self._ray_count, int(self._columns[1].max())

    @cached_property
    def raw(self) -> NDArray[Any]:
        if self._view is not None:
            return self._view
        padded = self._gather()
        padded.flags.writeable = False
        return padded

    def _codes(self) -> NDArray[Any]:
        return self._gather() if self._view is None else self._view

    def _gather(self) -> NDArray[Any]:
        gates, rows = self._gates, self._rows
        sizes, item_sizes = gates.size[rows], gates.item_size[rows]
        in_use = np.unique(item_sizes[sizes > 0]).tolist() or [min(gates.dtypes)]
        dtype = gates.dtypes[in_use[-1]]
        if len(in_use) > 1 and dtype.shape:
            raise RadarCodecError(f"the rays of {self.name} differ in the words to a gate")
        rays, width = self.shape
        check_limit("array_bytes", rays * width * max(dtype.itemsize, 4), self.name)
        padded = np.empty((rays, width), dtype)
        padded[...] = 0 if gates.fill is None else self._per_ray(gates.fill)
        if not width:
            return padded
        sources, starts = gates.offset[rows], self._columns[0]
        targets = (self._rays * width + starts) * dtype.itemsize
        data, flat = gates.data, padded.reshape(-1).view(np.uint8).data
        wide = item_sizes == dtype.itemsize
        for source, target, size in zip(
            sources[wide].tolist(), targets[wide].tolist(), sizes[wide].tolist(), strict=True
        ):
            flat[target : target + size] = data[source : source + size]
        for row in np.flatnonzero(~wide & (sizes > 0)):
            content = data[sources[row] : sources[row] + sizes[row]]
            narrow = np.frombuffer(content, gates.dtypes[item_sizes[row]])
            padded[self._rays[row], starts[row] : starts[row] + len(narrow)] = narrow
        return padded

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
            if np.any(unknown):
                raise RadarCodecError(self._gates.required[name], path=self.name)
        return value

    @cached_property
    def range(self) -> NDArray[np.float64]:
        origin, step = (self._known("range", value) for value in self._ranges)
        numbers = np.arange(self.shape[1], dtype=np.float64) + self._columns[2]
        return np.asarray(origin + step * numbers)

    def _outside(self) -> NDArray[np.bool_]:
        bounds = np.zeros((2, self._ray_count, 1), np.int32)
        bounds[:, self._rays, 0] = self._columns[:2]
        check_limit("array_bytes", self._ray_count * self.shape[1], self.name)
        gate = np.arange(self.shape[1], dtype=np.int32)
        return np.asarray((gate < bounds[0]) | (gate >= bounds[1]))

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
        if self._view is None and self._gates.fill is None:
            masks.append(self._outside())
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


def _is_uniform(values: NDArray[Any]) -> bool:
    # For short columns this is several times quicker than a comparison and a reduction.
    content = values.tobytes()
    return content[values.itemsize :] == content[: -values.itemsize]
