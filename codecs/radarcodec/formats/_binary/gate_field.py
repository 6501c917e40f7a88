"""A field whose rays lie scattered through a binary file."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import chain
from operator import or_
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._volume import Field, Packing, fitted_codes
from radarcodec._volume.encoding import DoesNotFitError, Masks
from radarcodec.formats._binary.array_field import ArrayField
from radarcodec.formats._binary.decoding import Decoder, blanked
from radarcodec.formats._binary.gate_encoding import RayRule, encoded_by_ray, linear_rule
from radarcodec.formats._binary.tiles import tiling_of
from radarcodec.runtime.binary.arrays import view
from radarcodec.runtime.binary.columns import Positions, gather, opaque
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import LIMITS, check_limit

if TYPE_CHECKING:
    from radarcodec.runtime.binary.joined import Joined

PerRow = Any
"""One number for all rows, or a column with a number for each."""

# Gates from which a table repays its making.
_LOOK_UP_FROM = 1 << 13


@dataclass(kw_only=True)
class GateRows:
    """Every stored run of gates of one kind in a file, a row each, and how to decode them.

    `decode` gets the codes, which it may overwrite, and the `parameters`.
    """

    data: memoryview
    unpacked: Joined | None = None
    """If the gates lie in streams, `data` is its copy of them, and writes go through it."""
    offset: Positions
    size: Positions
    item_size: NDArray[Any]
    dtypes: Mapping[int, np.dtype[Any]]
    decode: Callable[..., Any]
    parameters: Mapping[str, PerRow]
    special: Mapping[str, tuple[PerRow, ...]]
    first_gate: Positions | None
    unusable: Mapping[str, tuple[float, ...]]
    """The values of each parameter, besides NaN, with which nothing can be decoded."""
    advice: Mapping[str, str]
    is_linear: bool
    """Whether `decode` only scales and shifts."""
    takes: type[np.number[Any]]
    marks_good: NDArray[np.bool_] | None
    """The rows in which the lowest bit of a code is 1 for a good gate, and 0 for a bad one."""

    @property
    def is_writable(self) -> bool:
        return self.unpacked.is_writable if self.unpacked else not self.data.readonly

    def overwrite(self, writes: list[tuple[int, bytes]]) -> None:
        if self.unpacked:
            return self.unpacked.overwrite(writes)
        for offset, content in writes:
            self.data[offset : offset + len(content)] = content
        return None

    @property
    def fill(self) -> PerRow:
        """The code that pads a short ray in `raw`."""
        return (self.special.get("not_scanned") or next(iter(self.special.values()), (0,)))[0]

    @cached_property
    def reach(self) -> int:
        """No field of these is wider, in gates."""
        first = 0 if self.first_gate is None else np.ptp(self.first_gate.astype(np.int64))
        return int(self.size.max(initial=0) + first)

    @cached_property
    def only_item_size(self) -> int | None:
        return int(self.item_size[0]) if is_uniform(self.item_size) else None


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
        quantity: str | None,
        units: str | None,
        gates: GateRows,
        rows: Positions,
        rays: Positions,
        ray_count: int,
        ranges: tuple[PerRow, PerRow],
    ) -> None:
        """`ranges` is the centre of gate 0, which need not be stored, and the gate length.

        Or else it is a list of all the centres, and None.
        """
        # Straight into the dict, because a volume makes hundreds and Field guards assignment.
        vars(self).update(
            name=name,
            quantity=quantity,
            units=units,
            _gates=gates,
            _rows=rows,
            _rays=rays,
            _ray_count=ray_count,
            _ranges=ranges,
        )

    @property
    def _sizes(self) -> Positions:
        return self._gates.size[self._rows]

    @cached_property
    def _view(self) -> NDArray[Any] | None:
        """The codes in place, if every ray has them in the same form at equal distances."""
        gates, rows = self._gates, self._rows
        if len(rows) != self._ray_count or not is_uniform(sizes := self._sizes):
            return None
        offset, size = gates.offset[rows], sizes.item(0)
        steps = offset[1:] - offset[:-1]
        if not size or not is_uniform(steps) or (len(steps) and steps.item(0) <= 0):
            return None
        if gates.only_item_size is None and not is_uniform(gates.item_size[rows]):
            return None
        if gates.first_gate is not None and not is_uniform(gates.first_gate[rows]):
            return None
        dtype = gates.dtypes[gates.item_size.item(rows[0])]
        shape = (len(rows), size // dtype.itemsize, *dtype.shape)
        return view(gates.data, offset.item(0), dtype.base, shape, len(steps) and steps.item(0))

    @cached_property
    def _columns(self) -> tuple[Positions, Positions, int]:
        """Where each row starts and stops in the array, and the gate number of column 0."""
        gates, rows = self._gates, self._rows
        counts = self._sizes // (gates.only_item_size or np.maximum(gates.item_size[rows], 1))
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
        if not gates.is_writable or (self._view is not None and not gates.unpacked):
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
        gates.overwrite(writes)
        vars(self).pop("raw", None)
        return None

    def _take_codes(self, codes: NDArray[Any]) -> None:
        """Where the document's bytes cannot be written, the field takes a copy of its own."""
        if self._gates.is_writable:
            return self.set_raw(codes)
        copy = self._with_codes(codes)
        vars(self).clear()
        vars(self).update(vars(copy), _is_unsaved=True)
        return None

    def _with_codes(self, codes: NDArray[Any]) -> GateField:
        unpickle, (names, columns, *rest) = self.__reduce__()
        copy: GateField = unpickle(names, columns | {"data": bytearray(columns["data"])}, *rest)
        copy.set_raw(codes)
        return copy

    def _values_of(self, codes: NDArray[Any]) -> NDArray[Any]:
        return super()._values_of(codes) if self.packing else self._with_codes(codes).values()

    def _stored(self) -> NDArray[Any]:
        if self._view is None:
            # It is a copy, which an update or another volume's field may have outdated.
            vars(self).pop("raw", None)
        return self.raw

    def _shows_the_same_bytes(self, other: Field) -> bool:
        if not isinstance(other, GateField) or other._gates.data is not self._gates.data:
            return False
        places = [(own._gates.offset[own._rows], own._rays, own._sizes) for own in (self, other)]
        is_there = all(map(np.array_equal, *places))
        return is_there and self.packing is not None and self.packing == other.packing

    def _encoded(
        self, values: NDArray[Any], reasons: Masks, gates: NDArray[np.bool_]
    ) -> NDArray[Any]:
        rows, stored = self._gates, self._stored()
        if stored.ndim > 2 or values.dtype.kind == "c":
            raise DoesNotFitError("its gates are complex numbers", path=self.name)
        is_outside, is_marked = self._outside()[gates], self._marked_rays
        if count := np.count_nonzero(is_outside & ~np.isnan(values)):
            problem = f"{count} of the values lie where their rays store no gates"
            raise DoesNotFitError(problem, path=self.name)

        def of_row(value: PerRow, row: int) -> Any:
            return value[row].item() if isinstance(value, np.ndarray) else value

        rules = {
            ray: RayRule(
                tuple((name, of_row(value, row)) for name, value in rows.parameters.items()),
                tuple(
                    (why, tuple(of_row(c, row) for c in own)) for why, own in rows.special.items()
                ),
                rows.dtypes[rows.item_size[row]].newbyteorder("="),
                is_marked is not None and bool(is_marked[ray, 0]),
            )
            for row, ray in zip(self._rows.tolist(), self._rays.tolist(), strict=True)
            if rows.size[row]
        }
        codes, rays = stored[gates], np.where(is_outside, -1, gates.nonzero()[0])
        for chosen, own in encoded_by_ray(self.name, values, reasons, rays, rules, rows):
            codes[chosen] = own
        return codes

    def __reduce__(self) -> tuple[Any, ...]:
        """Takes along this field's own bytes, not the file."""
        gates, rows = self._gates, self._rows

        def own(value: Any) -> Any:
            if isinstance(value, Mapping):
                return {key: own(inner) for key, inner in value.items()}
            if isinstance(value, tuple):
                return tuple(map(own, value))
            return value[rows] if isinstance(value, np.ndarray) else value

        columns = {name: own(getattr(gates, name)) for name in gates.__dataclass_fields__}
        spans = zip(columns["offset"].tolist(), columns["size"].tolist(), strict=True)
        columns["data"] = b"".join(gates.data[offset : offset + size] for offset, size in spans)
        columns["unpacked"] = None
        columns["offset"] = np.cumsum(columns["size"]) - columns["size"]
        names = self.name, self.quantity, self.units
        return _unpickle, (names, columns, self._rays, self._ray_count, own(self._ranges))

    @property
    def _widest(self) -> tuple[int, np.dtype[Any]]:
        """The size and type of the largest gate that any ray stores."""
        gates = self._gates
        widest = gates.only_item_size
        if widest is None:
            sizes = gates.item_size[self._rows]
            widest = int(sizes[0] if is_uniform(sizes) else sizes[self._sizes > 0].max(initial=0))
        return widest, gates.dtypes[widest or min(gates.dtypes)]

    @property
    def _dtypes(self) -> tuple[np.dtype[Any], np.dtype[Any]]:
        stored = self._widest[1]
        return stored.base.newbyteorder("="), np.dtype(np.complex64 if stored.shape else np.float32)

    def _codes(self) -> NDArray[Any]:
        """As `raw`, except that what lies outside a ray's own gates is arbitrary."""
        if self._view is not None:
            return self._view
        gates, rows, (height, width) = self._gates, self._rows, self.shape
        widest, dtype = self._widest
        check_limit("array_bytes", height * width * max(widest, 4), self.name)
        sources, span = gates.offset[rows], width * widest
        if gates.first_gate is not None:
            sources = sources - self._columns[0] * widest
        # One gather of whole rows is quickest, even though it takes bytes beyond the short ones.
        apart = sources.view(np.uint64) > max(len(gates.data) - span, 0)
        if gates.only_item_size is None:
            apart |= gates.item_size[rows] != widest
        if 0 < span <= len(gates.data):
            usable = np.zeros(height, np.int64)
            usable[self._rays] = sources
            usable[self._rays[apart]] = 0
            codes = gather(gates.data, usable, opaque(span)).view(dtype.base)
            codes = codes.reshape(height, width, *dtype.shape)
        else:
            codes, apart = np.zeros((height, width), dtype), np.ones_like(apart)
        for row in apart.nonzero()[0].tolist():
            size, item_size = gates.size[rows[row]], gates.item_size[rows[row]]
            if size and dtype.shape and item_size != widest:
                raise RadarCodecError(f"the rays of {self.name} differ in the words to a gate")
            if size:
                content = gates.data[gates.offset[rows[row]] :][:size]
                place = slice(self._columns[0][row], self._columns[1][row])
                codes[self._rays[row], place] = np.frombuffer(content, gates.dtypes[item_size])
        return codes

    def _per_ray(self, value: PerRow) -> Any:
        """A single number where the rays agree, else a column that broadcasts over the gates."""
        if not isinstance(value, np.ndarray):
            return value
        own, rays = value[self._rows], self._rays
        if is_uniform(own):
            return own.item(0)
        # An empty ray's header may hold anything.
        if (stored := self._sizes > 0).any():
            own, rays = own[stored], rays[stored]
        column = np.full((self._ray_count, 1), own[0])
        column[rays, 0] = own
        return own[0].item() if is_uniform(own) else column

    def _known(self, name: str, value: PerRow) -> Any:
        value = self._per_ray(value)
        unknown = value != value
        for code in self._gates.unusable.get(name, ()):
            unknown = unknown | (value == code)
        if unknown is not False and np.any(unknown) and self.shape[1]:
            problem = f"its {name} is unknown or of no use in some rays"
            raise RadarCodecError(self._gates.advice.get(name, problem), path=self.name)
        return value

    @cached_property
    def range(self) -> NDArray[np.float64]:
        if self._ranges[1] is None:
            centres = np.array(self._ranges[0][self._columns[2] :][: self._width], np.float64)
            if len(centres) < self._width:
                expected = f"a range for each of its {self._width} gates"
                raise RadarCodecError(path=self.name, expected=expected, found=str(len(centres)))
            return centres
        origin, step = (self._known("range", value) for value in self._ranges)
        numbers = np.arange(self.shape[1], dtype=np.float64) + self._columns[2]
        return np.asarray(origin + step * numbers)

    @cached_property
    def packing(self) -> Packing | None:
        gates = self._gates
        given = {name: self._known(name, value) for name, value in gates.parameters.items()}
        special = {why: tuple(map(self._per_ray, codes)) for why, codes in gates.special.items()}
        if not gates.is_linear or any(map(np.ndim, chain(given.values(), *special.values()))):
            return None
        if self._marked_rays is not None:
            return None
        if not special and self._view is None and self._outside().any():
            return None  # The padding would pass for values.
        rule = linear_rule(gates.decode, given)
        return rule and Packing(gain=rule[0], offset=rule[1], special=special)

    def _padding(self) -> NDArray[np.bool_] | None:
        return outside if self._view is None and (outside := self._outside()).any() else None

    def _outside(self) -> NDArray[np.bool_]:
        check_limit("array_bytes", self._ray_count * self._width, self.name)
        start, stop, _ = self._columns
        if len(self._rows) < self._ray_count:
            start, stop = np.zeros((2, self._ray_count), np.int64)
            start[self._rays], stop[self._rays] = self._columns[:2]
        return _outside(start.tobytes(), stop.tobytes(), self._width)

    @property
    def _marked_rays(self) -> NDArray[np.bool_] | None:
        """The rays whose codes say which gates are bad, if there are any."""
        marks = self._gates.marks_good
        if marks is None or not marks[self._rows].any():
            return None
        rays = np.zeros((self._ray_count, 1), bool)
        rays[self._rays, 0] = marks[self._rows]
        return rays

    def values(self) -> NDArray[Any]:
        # An absurd scale in the file gives infinities, which is no reason to warn.
        with np.errstate(all="ignore"):
            values = self._decoded()
        if (marked := self._marked_rays) is not None:
            values[marked & (self._codes() & 1 == 0)] = np.nan
        return values

    def _decoded(self) -> NDArray[Any]:
        gates, (size, dtype) = self._gates, self._widest
        if dtype.shape:
            pairs: NDArray[np.complex64] = gates.decode(self._codes())
            pairs[self._outside()] = complex(np.nan, np.nan)
            return pairs
        decoder = Decoder(
            gates.decode,
            tuple([(name, self._known(name, value)) for name, value in gates.parameters.items()]),
            tuple(map(self._per_ray, chain(*gates.special.values()))),
            gates.takes,
        )
        is_alike = decoder.is_uniform
        is_plain = is_alike and gates.is_linear and gates.takes is np.float32
        if is_plain and decoder.parameters and gates.only_item_size and gates.first_gate is None:
            tiling = tiling_of(self._sizes, size, self._rays, self._ray_count)
            tiled = tiling and tiling.values(gates.data, gates.offset[self._rows], dtype, decoder)
            if tiled is not None:
                return tiled
        codes = self._codes()
        looks_up = is_alike and size == 1 and codes.size >= _LOOK_UP_FROM
        values = decoder.looked_up(codes) if looks_up else decoder.values(codes)
        return values if self._view is not None else blanked(values, self._outside())

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        outside, codes = self._outside(), self._codes()
        masks = {
            reason: reduce(or_, [codes == self._per_ray(code) for code in own]) & ~outside
            for reason, own in self._gates.special.items()
        }
        if codes.dtype.kind == "f":
            masks["missing"] = masks.get("missing", False) | np.isnan(codes) & ~outside
        if (marked := self._marked_rays) is not None:
            explained = np.logical_or.reduce([outside, *masks.values()])
            masks["flagged_bad"] = marked & (codes & 1 == 0) & ~explained
        return masks | {"not_scanned": masks.get("not_scanned", False) | outside}


def within_limit(fields: Mapping[str, Field], path: str) -> Mapping[str, Field]:
    """A sweep's fields, unless a few long rays, or many rare fields, make them mostly padding."""
    padded = sum(field._padded_gates for field in fields.values() if isinstance(field, ArrayField))
    check_limit("padding_bytes", 4 * padded, path)
    own = [field for field in fields.values() if isinstance(field, GateField)]
    if 4 * sum(field._ray_count * field._gates.reach for field in own) > LIMITS.padding_bytes:
        stored = sum(int((field._columns[1] - field._columns[0]).sum()) for field in own)
        check_limit(
            "padding_bytes", 4 * (sum(math.prod(field.shape) for field in own) - stored), path
        )
    return fields


def _unpickle(
    names: tuple[str, str | None, str | None], columns: dict[str, Any], rays: Positions, *rest: Any
) -> GateField:
    columns["data"] = memoryview(columns["data"])
    gates = GateRows(**columns)
    return GateField(*names, gates, np.arange(len(rays)), rays, *rest)


@lru_cache(maxsize=1)
def _outside(starts: bytes, stops: bytes, width: int) -> NDArray[np.bool_]:
    """The gates that rays with these bounds lack. A sweep's fields mostly ask for the same."""
    start, stop = np.frombuffer(starts, np.int64), np.frombuffer(stops, np.int64)
    mask = _from_column(stop, width)
    if start.any():
        mask |= ~_from_column(start, width)
    mask.flags.writeable = False
    return mask


def _from_column(first: Positions, width: int) -> NDArray[np.bool_]:
    if not width:
        return np.zeros((len(first), 0), bool)
    # Each row is a window on one step from False to True.
    step = memoryview(bytes(width) + b"\1" * width)
    return gather(step, width - first, opaque(width)).view(bool).reshape(-1, width)


def is_uniform(values: NDArray[Any]) -> bool:
    # For short columns this is several times quicker than a comparison and a reduction.
    content = values.tobytes()
    return content[values.itemsize :] == content[: -values.itemsize]
