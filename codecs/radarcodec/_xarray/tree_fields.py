"""A variable of a tree as a Field, with its original codes wherever they still give its values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._volume import Field, Packing
from radarcodec._xarray.names import reason_named
from radarcodec.formats._cfradial.fields import QUANTITY_ATTRIBUTE, quantity_named
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN, by_name
from radarcodec.runtime.tree.packing import Packing as StoredPacking
from radarcodec_generated.quantities import QUANTITIES

_PACKED_BY = ("scale_factor", "add_offset", "_FillValue", "missing_value")
_NO_DETAILS = (
    *_PACKED_BY,
    QUANTITY_ATTRIBUTE,
    "units",
    "missing_meanings",
    "coordinates",
    "grid_mapping",
)
_IN_CODES = ("valid_min", "valid_max", "valid_range", "flag_values", "flag_masks", "flag_meanings")
_RETIRED = by_name(QUANTITIES, "odim")
# What netCDF puts in floats that were never written. xarray leaves it unmasked.
_NETCDF_FILL = 15.0 * 2.0**119


class TreeField(Field):
    def __init__(self, name: str, variable: xr.Variable, centres: NDArray[np.float64]) -> None:
        if variable.dtype.kind not in "biufc":
            raise RadarCodecError(path=name, expected="numbers", found=str(variable.dtype))
        attrs = variable.attrs
        self.name, self._variable, self._centres = name, variable, centres
        row = quantity_named(name, attrs)
        if "_Undetect" in attrs and attrs.get("units") == "unitless":
            row = QUANTITIES.get(name, row)
        self.quantity = (
            _RETIRED.get(name, row) if row is UNKNOWN and "_Undetect" in attrs else row
        ).odim
        self.units = str(attrs["units"]) if attrs.get("units") is not None else None
        self._labels = {str(key): value for key, value in attrs.items()}
        # xradar labels ODIM's TH, TV and CCOR as linear, although their values are decibels.
        if "_Undetect" in attrs and self.units == "unitless" and row.units in ("dBZ", "dB"):
            self.units = row.units
            self._labels |= {"standard_name": None, "long_name": None}

    @property
    def range(self) -> NDArray[np.float64]:
        return self._centres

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
        return {"missing": np.isnan(codes)} if codes.dtype.kind == "c" else rule.missing(codes)

    def _details(self) -> dict[str, Any]:
        codes, rule = self._packed
        found = {
            key: value
            for key, value in self._labels.items()
            if value is not None and key not in _NO_DETAILS and not key.startswith("_")
        }
        stated = {**self._variable.encoding, **self._variable.attrs}
        if codes.dtype.kind == "f" and rule.scale != stated.get("scale_factor", 1):
            return {key: value for key, value in found.items() if key not in _IN_CODES}
        words = str(found.get("flag_meanings", "")).split()
        if "flag_masks" not in found and any(map(reason_named, words)):
            flags = zip(words, _numbers(found, "flag_values"), strict=False)
            classes = {word: code for word, code in flags if not reason_named(word)}
            found = {key: value for key, value in found.items() if not key.startswith("flag_")}
            if classes:
                found["flag_meanings"] = " ".join(classes)
                found["flag_values"] = np.array(list(classes.values()))
        return found

    @cached_property
    def _packed(self) -> tuple[NDArray[Any], StoredPacking]:
        attrs, encoding = self._variable.attrs, self._variable.encoding
        data = np.asarray(self._variable.values)
        if data.dtype.kind == "b":
            return data.astype(np.uint8), StoredPacking()
        if data.dtype.kind == "c":
            return data, StoredPacking()
        if data.dtype.kind != "f" or any(name in attrs for name in _PACKED_BY):
            return _unsigned(data, _rule_of(attrs, attrs))
        # Arithmetic drops the encoding, and with it the meaning of codes that attributes name.
        if "dtype" not in encoding:
            return data, StoredPacking()
        return _packed_again(data, encoding, _rule_of(encoding, attrs))


def _unsigned(codes: NDArray[Any], rule: StoredPacking) -> tuple[NDArray[Any], StoredPacking]:
    if not rule.unsigned or codes.dtype.kind != "i":
        return codes, replace(rule, unsigned=False)
    span = 256**codes.itemsize
    special = {why: tuple(code % span for code in own) for why, own in rule.special.items()}
    return rule.codes(codes), replace(rule, special=special, unsigned=False)


def _numbers(attributes: Mapping[Any, Any], *names: str) -> list[float]:
    found = [np.ravel(attributes.get(name, ())) for name in names]
    return [number for array in found if array.dtype.kind in "iuf" for number in array.tolist()]


def _rule_of(packed: Mapping[Any, Any], attrs: Mapping[Any, Any]) -> StoredPacking:
    """xarray moves the packing to the encoding when it decodes, and leaves the other attributes."""

    def words(name: str) -> list[str]:
        return str(attrs.get(name, "")).split()

    named = [*zip(_numbers(packed, "missing_value"), words("missing_meanings"), strict=False)]
    for code, word in zip(_numbers(attrs, "flag_values"), words("flag_meanings"), strict=False):
        if reason := reason_named(word):
            named.append((code, reason))
    named += [(code, "below_threshold") for code in _numbers(attrs, "_Undetect")]
    # Beside an undetect, the fill value is ODIM's nodata.
    fills = [code for code in _numbers(packed, *_PACKED_BY[2:]) if code == code]
    if "_Undetect" in attrs:
        named += [(code, "not_scanned") for code in fills]
    named += [(code, "missing") for code in fills if code not in dict(named)]
    if not fills and np.dtype(packed.get("dtype", int)).kind == "f":
        named.append((_NETCDF_FILL, "missing"))
    special: dict[str, tuple[float, ...]] = {}
    for code, reason in dict.fromkeys(named):
        special[reason] = (*special.get(reason, ()), code)
    scale, offset = (_numbers(packed, name) for name in _PACKED_BY[:2])
    unsigned = str(packed.get("_Unsigned", "")).lower() == "true"
    return StoredPacking(
        scale[0] if scale else 1.0, offset[0] if offset else 0.0, special, unsigned
    )


def _packed_again(
    values: NDArray[Any], encoding: Mapping[Any, Any], rule: StoredPacking
) -> tuple[NDArray[Any], StoredPacking]:
    """The codes that `values` were decoded from; or the values, if any was changed since."""
    dtype, masked = np.dtype(encoding["dtype"]), _numbers(encoding, *_PACKED_BY[2:])
    empty, rule = _unsigned(np.empty(0, dtype), rule)
    blank = np.isnan(values)
    with np.errstate(all="ignore"):
        exact = (values.astype(np.float64) - rule.offset) / rule.scale
        nearest = np.rint(exact) if dtype.kind in "iu" else exact
        codes = np.where(blank, 0, nearest).astype(empty.dtype)
        # Decoding in float32, as xarray may, rounds the product and then the sum.
        slack = (np.abs(values) + abs(rule.offset)) * 2 * np.finfo(np.float32).eps
        is_code = np.abs(codes * np.float64(rule.scale) + rule.offset - values) <= slack
    fills = [*rule.special.get("missing", ()), *rule.special.get("not_scanned", ())]
    masks = rule.missing(codes)
    # xarray masked these codes, so a gate that has such a value now was given it on purpose.
    is_code &= ~np.isin(codes, masked)
    usable = [fill for fill in fills if np.isfinite(fill) and _holds(codes.dtype, fill)]
    if dtype.kind in "iu" and (is_code | blank).all() and (usable or not blank.any()):
        codes[blank] = usable[0] if usable else 0
        return codes, rule
    marked = {reason: mask & is_code for reason, mask in masks.items()}
    return _floats(values, {reason: mask for reason, mask in marked.items() if mask.any()})


def _holds(dtype: np.dtype[Any], code: float) -> bool:
    with np.errstate(all="ignore"):
        return bool(np.array(code).astype(dtype) == code)


def _floats(
    values: NDArray[Any], marked: Mapping[str, NDArray[np.bool_]]
) -> tuple[NDArray[Any], StoredPacking]:
    """Unpacked values, in which the gates that a special code marked keep that code's value."""
    special, kept = {}, values.copy()
    for reason, mask in marked.items():
        kept[mask] = code = values[mask][0]
        special[reason] = (float(code),)
    return kept, StoredPacking(special=special)
