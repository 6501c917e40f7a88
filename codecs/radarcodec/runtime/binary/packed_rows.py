"""A packed field in all the records of a scan, which finds its bytes but does not unpack them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.binary.kinds import Nested, always
from radarcodec.runtime.binary.packed import Packed, Stored
from radarcodec.runtime.binary.scope import Measure
from radarcodec.runtime.binary.streams import Reading


def of_rows(value: Any, rows: Any) -> Any:
    """A column at these rows. Anything else is the same for all."""
    if not isinstance(value, np.ndarray):
        return value
    return value[rows] if np.ndim(rows) else value.item(rows)


def item_sizes(codes: Any) -> Any:
    """The bytes in an item of one type, or of each in a column of types."""
    if isinstance(codes, str):
        return int(codes.lstrip("<>iufS"))
    sizes = {code: item_sizes(code) for code in set(codes.tolist())}
    return np.array([sizes[code] for code in codes.tolist()], np.int64)


@dataclass(eq=False)
class PackedRows:
    """What `Stored` has for one record, as columns."""

    packed: Packed
    start: Positions
    end: Positions
    setting: Any
    unpacked_size: Any
    args: dict[str, Any] = field(default_factory=dict)
    element: Any = None
    axes: list[Any] = field(default_factory=list)

    def stored(self, reading: Reading, row: int) -> Stored:
        inner = self.packed.inner
        if isinstance(inner, Array):
            axes = [of_rows(axis, row) for axis in self.axes]
            count = inner.count and Measure(inner.count.text, always(axes.pop(0)))
            shape = inner.shape and always(axes)
            inner = replace(inner, element=of_rows(self.element, row), count=count, shape=shape)
        else:
            args = {name: always(of_rows(value, row)) for name, value in self.args.items()}
            inner = Nested(inner.block, args)
        columns = (self.start, self.end, self.setting, self.unpacked_size)
        start, end, setting, size = (of_rows(column, row) for column in columns)
        return Stored(self.packed, inner, reading, start, end, setting, size, "")
