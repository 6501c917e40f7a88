"""Some rays of a CfRadial variable as a Field."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec import _volume
from radarcodec._volume.encoding import DoesNotFitError, Masks, encoded
from radarcodec._volume.field import fitted_codes
from radarcodec._volume.quantities import LABEL_ATTRIBUTES, REASONS_ATTRIBUTE, Identity, identify
from radarcodec.formats._cfradial.variables import (
    flag_table,
    flags_in,
    outside_valid_range,
    widen_valid_range,
    words_of,
)
from radarcodec.formats._tree_volumes import PackedField
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.containers.netcdf_model import numbers_of
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.packing import Packing
from radarcodec.runtime.quantities import spelling
from radarcodec.runtime.tree.views import VariableView
from radarcodec_generated.quantities import UNIT_SPELLINGS

_OF_STORAGE = (
    "scale_factor",
    "add_offset",
    "missing_value",
    "coordinates",
    "grid_mapping",
    "units",
    REASONS_ATTRIBUTE,
)
# CfRadial 2 may store these as arrays of words.
_LISTS = {"flag_meanings", "qualified_variables", "ancillary_variables"}
# The kinds of quantity that have no unit, yet are measurements and not classes.
_RATIOS = ("correlation", "quality")


@dataclass(frozen=True)
class Ragged:
    """Where each ray of a sweep lies along n_points."""

    starts: NDArray[np.int64]
    counts: NDArray[np.int64]

    @cached_property
    def width(self) -> int:
        return int(self.counts.max(initial=0))

    @cached_property
    def span(self) -> slice:
        used = self.counts > 0
        if not used.any():
            return slice(0, 0)
        return slice(int(self.starts[used].min()), int((self.starts + self.counts)[used].max()))

    @cached_property
    def is_regular(self) -> bool:
        return bool(
            (self.counts == self.width).all() and (np.diff(self.starts) == self.width).all()
        )

    @property
    def stored(self) -> NDArray[np.bool_]:
        return np.arange(self.width) < self.counts[:, None]


class Meaning:
    """What a variable's attributes say, worked out once for all of its sweeps."""

    def __init__(self, variable: VariableView, axes: tuple[int, int] | None = None) -> None:
        """`axes` are those of its rays and gates, unless it is stored in the usual way."""
        self.variable, self.axes = variable, axes

    def arranged(self) -> NDArray[Any]:
        """A view of its codes with rays first, and without any further axes of length 1."""
        raw = self.variable.raw
        if self.axes is None:
            return raw
        return np.moveaxis(raw, self.axes, (0, 1)).squeeze(tuple(range(2, raw.ndim)))

    @cached_property
    def identity(self) -> Identity:
        return identify(self.variable._name, self.variable.attributes)

    @cached_property
    def units(self) -> str | None:
        stated = self.variable.attributes.get("units")
        return None if stated is None else str(stated)

    @property
    def explanation(self) -> str:
        """The variable that says why its gates are empty, which is no field of the volume."""
        return str(self.variable.attributes.get(REASONS_ATTRIBUTE, ""))

    @cached_property
    def packing(self) -> Packing:
        """Flag values are reasons for having no value, except where they are the values."""
        variable = self.variable
        variable._require_numbers()
        packing, flags = variable._packing(), flag_table(variable)
        if not flags or _has_outlived_its_codes(variable):
            return packing
        marks = (
            variable.attributes.get(name)
            for name in ("is_discrete", "is_quality_field", "is_quality")
        )
        plain = (packing.scale, packing.offset) == (1, 0) and spelling(
            self.units or ""
        ) in UNIT_SPELLINGS["1"]
        is_ratio = plain and self.identity.row.kind in _RATIOS
        are_values = (plain and not is_ratio) or any(str(mark).lower() == "true" for mark in marks)
        reasons, special = _absences(variable), dict(packing.special)
        for meaning, mask, code in flags:
            if mask is None and code is not None and (meaning in reasons or not are_values):
                reason = reasons.get(meaning, meaning)
                special[reason] = tuple(dict.fromkeys((*special.get(reason, ()), code)))
                if reason != "missing":
                    special["missing"] = tuple(fill for fill in special["missing"] if fill != code)
        return replace(packing, special=special)

    @cached_property
    def details(self) -> dict[str, Any]:
        """The attributes that do not describe the packing. Flags that are values stay."""
        variable, packing = self.variable, self.packing
        found = {
            name: value
            for name, value in variable.attributes.items()
            if name not in (*_OF_STORAGE, *LABEL_ATTRIBUTES, *self.identity.inherited)
            and not name.startswith("_")
        }
        for name in found.keys() & _LISTS:
            if np.ndim(found[name]) or self.explanation in words_of(variable, name):
                words = [word for word in words_of(variable, name) if word != self.explanation]
                found[name] = " ".join(words)
                if not words:
                    del found[name]
        if _has_outlived_its_codes(variable):
            del found["flag_values"], found["flag_meanings"]
        elif "flag_masks" not in found:
            special = sum(packing.special.values(), ())
            classes = {name: code for name, _, code in flag_table(variable) if code not in special}
            found.pop("flag_meanings", None)
            found.pop("flag_values", None)
            if classes:
                found["flag_meanings"] = " ".join(classes)
                found["flag_values"] = np.array(list(classes.values()))
        return found


def _absences(variable: VariableView) -> dict[str, str]:
    """Our name for each flag meaning that says why a gate has no value."""
    terms = variable._context.schema.enums["absence"].terms
    return {alias: name for name, term in terms.items() for alias in (name, *term.aliases)}


def _has_outlived_its_codes(variable: VariableView) -> bool:
    """xarray saves a computed field as floats, but keeps the flags of its old codes."""
    attributes = variable.attributes
    return (
        variable._node.type.dtype.kind == "f"
        and np.asarray(attributes.get("flag_values", 0.0)).dtype.kind in "iu"
        and np.isnan(numbers_of(variable._node, "_FillValue")).any()
        and not _absences(variable).keys().isdisjoint(words_of(variable, "flag_meanings"))
    )


class CfField(PackedField):
    def __init__(
        self,
        meaning: Meaning,
        rows: slice,
        ragged: Ragged | None,
        ranges: Callable[[int], NDArray[np.float64]],
        valid_range: bool,
    ) -> None:
        self._meaning, self._variable = meaning, meaning.variable
        self.name = meaning.variable._name
        self._rows, self._ragged, self._ranges = rows, ragged, ranges
        self._valid_range = valid_range

    @cached_property
    def quantity(self) -> str | None:  # type: ignore[override]
        return self._meaning.identity.quantity

    @cached_property
    def _identity(self) -> Identity:  # type: ignore[override]
        return self._meaning.identity

    @cached_property
    def units(self) -> str | None:  # type: ignore[override]
        return self._meaning.units

    @cached_property
    def _packing(self) -> Packing:
        return self._meaning.packing

    @property
    def packing(self) -> _volume.Packing | None:
        is_padded = self._ragged is not None and not self._ragged.is_regular
        if self._valid_range or (is_padded and not self._packing.special["missing"]):
            # Some gates then lack a value although no code says so.
            return None
        return super().packing

    def _details(self) -> dict[str, Any]:
        return self._meaning.details

    @property
    def quality(self) -> tuple[str, ...]:
        """The names of the variables that measure this one's quality."""
        names = words_of(self._variable, "ancillary_variables")
        return tuple(name for name in names if name != self._meaning.explanation)

    @property
    def shape(self) -> tuple[int, ...]:
        axis = self._meaning.axes[1] if self._meaning.axes else 1
        gates = self._ragged.width if self._ragged else self._variable.shape[axis]
        return self._rows.stop - self._rows.start, gates

    @cached_property
    def range(self) -> NDArray[np.float64]:
        return self._ranges(self.shape[1])

    @property
    def raw(self) -> NDArray[Any]:
        if self._ragged is None:
            return self._meaning.arranged()[self._rows]
        if self._ragged.is_regular:
            return self._variable.raw[self._ragged.span].reshape(self.shape)
        padded = self._codes()
        padded.flags.writeable = False
        return padded

    def _codes(self) -> NDArray[Any]:
        if self._meaning.axes:
            return np.ascontiguousarray(self._meaning.arranged()[self._rows])
        ragged = self._ragged
        stored: NDArray[Any] = self._variable._node.read(ragged.span if ragged else self._rows)
        if ragged is None or ragged.is_regular:
            return stored.reshape(self.shape)
        cells, path = self.shape[0] * ragged.width, self._variable._path
        check_limit("padding_bytes", 4 * (cells - int(ragged.counts.sum())), path)
        check_limit("array_bytes", 8 * cells, path)
        fills = [
            code
            for code in self._packing.special["missing"]
            if stored.dtype.kind == "f" or code == code
        ]
        padded = np.full(self.shape, np.array(fills[:1] or [0]).astype(stored.dtype))
        for row, (start, count) in enumerate(
            zip(ragged.starts - ragged.span.start, ragged.counts, strict=True)
        ):
            padded[row, :count] = stored[start : start + count] if count else 0
        return padded

    def set_raw(self, codes: ArrayLike) -> None:
        self._put(fitted_codes(self, codes))

    def _put(self, codes: NDArray[Any]) -> None:
        ragged = self._ragged
        if ragged is None:
            self._meaning.arranged()[self._rows] = codes
            return
        stored = ragged.stored
        beyond = codes[~stored & (codes != CfField._codes(self))]
        if np.isfinite(self._values_of(beyond)).any():
            raise DoesNotFitError("some values lie beyond the ends of its rays", path=self.name)
        points = ragged.starts[:, None] + np.arange(ragged.width)
        self._variable.raw[points[stored]] = codes[stored]

    def _take_codes(self, codes: NDArray[Any]) -> None:
        changed = codes[codes != self._stored()]
        self.set_raw(codes)
        widen_valid_range(self._variable, changed[~np.isnan(self._values_of(changed))])

    def _values_of(self, codes: NDArray[Any]) -> NDArray[Any]:
        return self._packing.values(codes)

    def _encoded(
        self, values: NDArray[Any], reasons: Masks, gates: NDArray[np.bool_]
    ) -> NDArray[Any]:
        if self._ragged and not np.isnan(values[~self._ragged.stored[gates]]).all():
            raise DoesNotFitError("some values lie beyond the ends of its rays", path=self.name)
        return encoded(self.name, values, reasons, self._packing, self._dtypes[0])

    def _beyond(self, codes: NDArray[Any]) -> dict[str, NDArray[np.bool_]]:
        """The reasons for having no value that no code states."""
        masks = {}
        if self._ragged and not self._ragged.is_regular:
            masks["not_scanned"] = ~self._ragged.stored
        if self._valid_range:
            masks["out_of_range"] = outside_valid_range(self._variable, codes)
        return masks

    def values(self) -> NDArray[Any]:
        packing, codes = self._packing, self._codes()
        values = packing.values(codes)
        for mask in self._beyond(codes).values():
            values[mask] = np.nan
        return values

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        packing, codes = self._packing, self._codes()
        masks, beyond = packing.missing(codes), self._beyond(codes)
        if "out_of_range" in beyond:
            masks["out_of_range"] = beyond["out_of_range"] & ~np.logical_or.reduce(
                list(masks.values())
            )
        if "not_scanned" in beyond:
            padding = beyond["not_scanned"]
            masks = {reason: mask & ~padding for reason, mask in masks.items()}
            masks["not_scanned"] = masks.get("not_scanned", False) | padding
        return masks

    def flags(self) -> dict[str, NDArray[np.bool_]]:
        """For each of its flag_meanings, the gates at which that flag value or bit is set."""
        codes = self._codes()
        stored = self._ragged.stored if self._ragged else True
        return {name: mask & stored for name, mask in flags_in(self._variable, codes).items()}
