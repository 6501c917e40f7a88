"""A variable of a DataTree as a Field, described only by those attributes that are still true."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.xarray.from_datatree.codes import (
    FILLED_BY,
    SCALED_BY,
    UNDETECT,
    Coded,
    Repacking,
    as_floats,
    as_unsigned,
    numbers,
    rule_of,
)
from radarcodec._bridges.xarray.from_datatree.reasons import Place, reasons_of
from radarcodec._bridges.xarray.memory import source_in
from radarcodec._bridges.xarray.names import reason_named
from radarcodec._bridges.xarray.reasons import Masks, any_of
from radarcodec._volume import Field, Packing
from radarcodec._volume.quantities import (
    LABEL_ATTRIBUTES,
    QUANTITY_ATTRIBUTE,
    REASONS_ATTRIBUTE,
    Evidence,
    Identity,
    identify,
    label_for,
)
from radarcodec._volume.settings import Settings
from radarcodec.runtime.packing import Packing as StoredPacking

_PACKED_BY = (*SCALED_BY, *FILLED_BY)
_NO_DETAILS = (
    *_PACKED_BY,
    *LABEL_ATTRIBUTES,
    REASONS_ATTRIBUTE,
    "units",
    "missing_meanings",
    "coordinates",
    "grid_mapping",
)
_LIMITS = ("valid_min", "valid_max", "valid_range")
_FLAGS = ("flag_values", "flag_masks", "flag_meanings")
# No radar quantity comes to exactly such a number.
_FAR_FROM_VALUES = 999


def explanation_of(name: str, variables: Mapping[str, xr.Variable]) -> str:
    """The variable in which a CfRadial file of ours says why gates are empty; "" if none does."""
    stated = str(variables[name].attrs.get(REASONS_ATTRIBUTE, ""))
    is_there = stated != name and stated in variables
    return stated if is_there and variables[stated].shape == variables[name].shape else ""


class DataTreeField(Field):
    """`settings` takes the doubts that arise when it is read. `others` are its sweep's fields."""

    def __init__(
        self,
        name: str,
        place: Place,
        others: Mapping[str, xr.Variable],
        settings: Settings,
    ) -> None:
        self.name, self._variable, self._place = name, others[name], place
        self._settings, self._source = settings, source_in([self._variable])
        self._labels = labels = {str(key): value for key, value in self._variable.attrs.items()}
        # xradar labels ODIM's TH, TV and CCOR as linear, although their values are decibels.
        is_unitless = UNDETECT in labels and labels.get("units") == "unitless"
        if is_unitless and (unit := identify(name, {}).row.units) in ("dBZ", "dB"):
            labels |= {"units": unit, "standard_name": None, "long_name": None}
        self.units = str(labels["units"]) if labels.get("units") is not None else None
        self._identity = self._identified(others)
        self.quantity = self._identity.quantity
        self._why_empty = others.get(explanation_of(name, others))

    def _identified(self, others: Mapping[str, xr.Variable]) -> Identity:
        name, labels = self.name, self._labels
        found = identify(name, labels, may_be_derived=True)
        if self._variable.dtype.kind == "b" and found.row.units not in (None, "1"):
            return Identity(doubt=f"it is a mask, and so no {found.row.long_name}")
        former = self._source.field if self._source else None
        if found.key is None and former not in (None, name) and self._is_as_read:
            return identify(str(former), labels, may_be_derived=True)
        if found.evidence is Evidence.DESCRIPTION and self._has_inherited_description(others):
            label = label_for(str(found.quantity), labels, found.quantity, always=True)
            return identify(name, labels | label, may_be_derived=True)
        return found

    def _has_inherited_description(self, others: Mapping[str, xr.Variable]) -> bool:
        """xradar's fields have no label that would tell, but a derived one has no encoding."""
        labels, texts = self._labels, ("standard_name", "long_name")
        if self._variable.encoding or QUANTITY_ATTRIBUTE in labels:
            return False
        return UNDETECT in labels or any(
            other.encoding and all(other.attrs.get(key) == labels.get(key) for key in texts)
            for other in others.values()
        )

    @property
    def range(self) -> NDArray[np.float64]:
        return self._place.range

    @property
    def shape(self) -> tuple[int, ...]:
        return self._variable.shape

    @property
    def raw(self) -> NDArray[Any]:
        codes = self._packed[0].view()
        codes.flags.writeable = False
        return codes

    @property
    def packing(self) -> Packing | None:
        codes, rule = self._packed
        if codes.dtype.kind == "c":
            return None
        return Packing(gain=rule.scale, offset=rule.offset, special=rule.special)

    def values(self) -> NDArray[Any]:
        codes, rule = self._packed
        return codes.copy() if codes.dtype.kind == "c" else rule.values(codes)

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        codes, rule = self._packed
        if codes.dtype.kind != "c":
            return rule.missing(codes)
        rest = np.isnan(codes) & ~any_of(self._reasons, codes.shape)
        return self._reasons | {"missing": self._reasons.get("missing", False) | rest}

    def _doubt(self, rule: str, message: str) -> None:
        self._settings.doubt(rule, self.name, message)

    @cached_property
    def _data(self) -> NDArray[Any]:
        return np.asarray(self._variable.values)

    @cached_property
    def _repacking(self) -> Repacking | None:
        """Arithmetic drops the encoding, and with it the meaning of codes that attributes name."""
        encoding = self._variable.encoding
        if self._data.dtype.kind != "f" or "dtype" not in encoding or self._says_codes:
            return None
        return Repacking(self._data, encoding, rule_of(encoding, self._labels))

    @property
    def _says_codes(self) -> bool:
        return any(name in self._labels for name in _PACKED_BY)

    @property
    def _is_as_read(self) -> bool:
        if self._repacking is not None:
            return self._repacking.is_exact
        return self._data.dtype.kind in "iu" and bool(self._variable.encoding)

    @cached_property
    def _reasons(self) -> Masks:
        if (why := self._why_empty) is not None:
            meanings = str(why.attrs.get("flag_meanings", "")).split()
            flags = zip(meanings, numbers(why.attrs, "flag_values"), strict=False)
            return {reason: (why.values == flag) & np.isnan(self._data) for reason, flag in flags}
        found, lost = reasons_of(
            self.name, self._variable, self._data, self._place, self._is_as_read
        )
        if lost:
            self._doubt(
                "dropped",
                "it no longer says why some of its gates are empty, as after arithmetic or a "
                "shift, so any that had no echo or were range folded become missing",
            )
        return found

    @cached_property
    def _packed(self) -> Coded:
        data, labels = self._data, self._labels
        if data.dtype.kind == "b":
            return data.astype(np.uint8), StoredPacking()
        if data.dtype.kind == "c":
            return data, StoredPacking()
        if data.dtype.kind != "f" or (self._says_codes and self._can_be_codes()):
            codes, rule = as_unsigned(data, rule_of(labels, labels))
            if self._why_empty is None:
                return codes, rule
            self._data = rule.values(codes)
            return as_floats(self._data, self._reasons, {})
        usual = self._source.codes if self._source else {}
        if self._repacking is not None:
            return self._repacking.coded(self._reasons, usual)
        return as_floats(data, self._reasons | self._undetected(), usual)

    def _can_be_codes(self) -> bool:
        """Whether floats, as arithmetic on an undecoded field leaves, fit its type of codes."""
        fills = [np.asarray(self._labels[key]).dtype for key in FILLED_BY if key in self._labels]
        if not any(key in self._labels for key in SCALED_BY) or self._variable.encoding:
            return True
        known = self._data[~np.isnan(self._data)]
        dtype = next((dtype for dtype in fills if dtype.kind in "iu"), None)
        with np.errstate(invalid="ignore"):
            if np.array_equal(known.astype(dtype or np.int64), known):
                return True
        if dtype is None:
            message = "its scale_factor and add_offset are applied, although it has fractions"
            self._doubt("uncertain", f"{message}; remove them if it is decoded already")
            return True
        self._doubt(
            "changed",
            "its numbers are no longer codes, so they are written as they are, without its "
            "scale_factor, add_offset and missing_value",
        )
        return False

    def _undetected(self) -> Masks:
        """xradar leaves no echo as a value, which only the encoding ties to `_Undetect`."""
        codes = numbers(self._labels, UNDETECT)
        if not codes or self._says_codes:
            return {}
        if abs(codes[0]) >= _FAR_FROM_VALUES and (mask := self._data == codes[0]).any():
            return {"below_threshold": mask}
        self._doubt(
            "changed",
            "without the encoding that arithmetic and where drop, its _Undetect marks no gate, so "
            "gates without an echo may be written as values; open the file with "
            "engine='radarcodec', or give the field its encoding again",
        )
        return {}

    def _details(self) -> dict[str, Any]:
        return self._true_attributes

    @cached_property
    def _true_attributes(self) -> dict[str, Any]:
        found = {
            key: value
            for key, value in self._labels.items()
            if value is not None and key not in _NO_DETAILS and not key.startswith("_")
        }
        words = str(found.get("flag_meanings", "")).split()
        if "flag_masks" not in found and any(map(reason_named, words)):
            flags = zip(words, numbers(found, "flag_values"), strict=False)
            classes = {word: code for word, code in flags if not reason_named(word)}
            found = {key: value for key, value in found.items() if key not in _FLAGS}
            if classes:
                found["flag_meanings"] = " ".join(classes)
                found["flag_values"] = np.array(list(classes.values()))
        for keys, holds in ((_LIMITS, self._limits_hold), (_FLAGS, self._flags_hold)):
            stated = [key for key in keys if key in found]
            if stated and not holds(found):
                self._doubt("dropped", f"its values no longer fit its {' and '.join(stated)}")
                found = {key: value for key, value in found.items() if key not in keys}
        return found

    def _limits_hold(self, stated: Mapping[str, Any]) -> bool:
        codes, rule = self._packed
        values = self.values().real
        known = ~np.isnan(values)
        are_whole = all(np.asarray(stated.get(key, 0)).dtype.kind in "iu" for key in _LIMITS)
        lowest = numbers(stated, "valid_min", "valid_range")[:1] or [-np.inf]
        highest = numbers(stated, "valid_range", "valid_max")[-1:] or [np.inf]
        if are_whole and self._variable.encoding.get("scale_factor", rule.scale) != rule.scale:
            return False
        # CF gives limits in codes, but many files give them as values.
        return any(
            ((own[known] >= lowest[0]) & (own[known] <= highest[0])).all()
            for own in ([codes.real] if are_whole else [codes.real, values])
        )

    def _flags_hold(self, stated: Mapping[str, Any]) -> bool:
        if self._is_as_read:
            return True
        if self._data.dtype.kind in "bc" or "scale_factor" in self._variable.encoding:
            return False
        known = self._packed[0][~np.isnan(self.values())]
        if "flag_masks" in stated:
            return bool((known % 1 == 0).all())
        return bool(np.isin(known, numbers(stated, "flag_values")).all())
