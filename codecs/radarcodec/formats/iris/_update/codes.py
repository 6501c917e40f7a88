"""Which data type can hold a field, and its values as codes of that type."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Field
from radarcodec.formats.iris import _settings, _types
from radarcodec_generated.iris import formulas, records
from radarcodec_generated.iris.enums import DataType

_SIGNED = (records.Gradient16, records.Wind16, records.Direction16)
_FLOAT32 = 1e-5


class Encoded(NamedTuple):
    rays: list[NDArray[Any]]
    rounding: float


def kind_named(name: str) -> int | None:
    if name in DataType.__members__ and name != DataType.XHDR.name:
        return int(DataType[name])
    return int(name[5:]) if re.fullmatch(r"TYPE_[0-9]{1,5}", name) else None


def candidates(name: str, quantity: str | None, is_stored: bool) -> list[int]:
    """A field of the file keeps its type if it can. Otherwise two bytes lose the least."""
    siblings = [name, f"{name}2", name.removesuffix("8") + "16"]
    named = [kind for kind in map(kind_named, siblings) if kind in _types.RECORDS]
    kinds = [kind for kind in named if kind is not None and _types.quantity_of(kind) == quantity]
    if is_stored:
        return kinds
    if quantity:
        kinds += [kind for kind in sorted(_types.RECORDS) if _types.quantity_of(kind) == quantity]
    return [kind for kind in kinds if _types.bits_of(kind) == 16] + kinds


def encoded(kind: int, field: Field, scales: dict[str, float]) -> Encoded | None:
    """The nearest codes of each ray, up to its last scanned gate. None if a value has no code."""
    record, values = _types.RECORDS[kind], field.values()
    block = re.sub(r"(?<=[a-z])(?=[A-Z0-9])", "_", record.__name__).lower()
    dtype = np.dtype(f"{'i' if record in _SIGNED else 'u'}{_types.bits_of(kind) // 8}")
    special = getattr(formulas, f"{block.upper()}_GATES_SPECIAL", {})
    codes = np.setdiff1d(np.arange(np.iinfo(dtype).min, np.iinfo(dtype).max + 1), [*special])
    given = {name: scales[name]} if (name := _types.SCALED_BY.get(record)) else {}
    table = _settings.formula(block, "gates")(codes, **given).astype(np.float64)
    # The first code of some types lies one step from zero, which is the lowest value.
    low = table[0] - 1.001 * (table[1] - table[0])
    high = 1.5 * table[-1] - 0.5 * table[-2]
    is_empty = np.isnan(values)
    if values.dtype.kind == "c" or not ((values >= low) & (values <= high) | is_empty).all():
        return None
    is_scanned = ~field.missing().get("not_scanned", np.zeros(values.shape, bool))
    ends = (is_scanned * np.arange(1, values.shape[1] + 1)).max(axis=1, initial=0)
    if not special and (is_empty & (np.arange(values.shape[1]) < ends[:, None])).any():
        return None
    nearest = np.searchsorted((table[1:] + table[:-1]) / 2, values)
    stored = np.where(is_empty, next(iter(special), 0), codes[nearest]).astype(dtype)
    moved = np.abs(table[nearest] - values)
    rounding = moved.max(initial=0, where=moved > _FLOAT32 * (1 + np.abs(values)))
    return Encoded([ray[:end] for ray, end in zip(stored, ends, strict=True)], float(rounding))
