"""Fields as the variables of either generation of CfRadial."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._writing.gates import MISSING, Gates, settle
from radarcodec._writing.report import Report
from radarcodec._writing.scans import Draft, free_name
from radarcodec._writing.trees import storable, typed
from radarcodec.formats._cfradial.fields import QUANTITY_ATTRIBUTE, quantity_named
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.datatypes import DataType
from radarcodec.runtime.tree.netcdf_model import DEFAULT_FILLS
from radarcodec.runtime.tree.values import holds
from radarcodec.runtime.tree.views import GroupView, VariableView
from radarcodec_generated.quantities import ACCEPTED_BY_CF, QUANTITIES

_SIGNED = {"u1": "i2", "u2": "i4", "u4": "i4", "i8": "i4", "u8": "i4"}
# The netCDF library masks this code in bytes too, unless there is a _FillValue.
_BYTE_FILLS = {"i8": -127, "u8": 255}
_LIMITS = ("valid_min", "valid_max", "valid_range")


def legal_name(name: str) -> str:
    """One word that netCDF accepts, and that a list of names can hold."""
    word = re.sub(r"[^\w.+@-]", "_", name)
    return word if word[:1].isalnum() else f"x{word}"


def variable_names(draft: Draft, taken: Collection[str]) -> dict[str, str]:
    names: dict[str, str] = {}
    for name in draft.by_name():
        names[name] = free_name(legal_name(name), [*taken, *names.values()])
        if names[name] != name:
            draft.report.note("renamed", name, f"it becomes {names[name]}")
    return names


def in_one_packing(
    parts: Sequence[Gates], report: Report, unsigned: bool, also: Sequence[str] = ()
) -> list[Gates]:
    """With one type, gain, offset and set of special codes. `also` are further reasons."""
    packings = {(part.gain, part.offset) for part in parts}
    dtype = np.result_type(*(part.codes.dtype for part in parts))
    if dtype.kind != "f" and dtype.str[1:] in _SIGNED and not (unsigned and dtype.itemsize < 8):
        fits = dtype.itemsize < 4 or all(holds(np.dtype("i4"), part.valid) for part in parts)
        dtype = np.dtype(_SIGNED[dtype.str[1:]] if fits else "f8")
    if len(packings) > 1 or dtype.kind == "f":
        if packings != {(1, 0)}:
            message = "no one gain and offset of CfRadial's suits it, so its values are stored"
            report.note("repacked", parts[0].name, message)
        parts = [part.unpacked() for part in parts]
        dtype = np.result_type(*(part.codes.dtype for part in parts))
    reasons = [*(reason for part in parts for reason in part.special), *also] or [MISSING]
    if dtype.kind != "f":
        name = DataType(dtype).name
        default = (DEFAULT_FILLS | _BYTE_FILLS).get(name)
        is_value = (default not in p.special.values() and (p.codes == default).any() for p in parts)
        if len(set(reasons)) > 1 and dtype.itemsize < 4 and any(is_value):
            dtype = np.dtype(f"i{2 * dtype.itemsize}")
    dtype, special = settle(parts, reasons, dtype)
    return [part.recoded(special, dtype) for part in parts]


def links(draft: Draft, names: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    """The attributes that tie fields to their quality fields, for those that are written."""
    fields = {gates.name: gates.details for gates in draft.all_fields()}

    def listed(name: str, key: str) -> list[str]:
        return str(fields[name].get(key, "")).replace(",", " ").split()

    pairs = [
        (name, quality)
        for name in fields
        for quality in fields
        if quality in listed(name, "ancillary_variables")
        or name in listed(quality, "qualified_variables")
    ]
    found = {}
    for name, details in fields.items():
        marks = [str(details.get(key)).lower() for key in ("is_quality_field", "is_quality")]
        qualified = [names[one] for one, quality in pairs if quality == name and "true" in marks]
        found[name] = {
            "is_quality": None,
            "is_quality_field": "true" if qualified else None,
            "qualified_variables": " ".join(qualified) or None,
            "ancillary_variables": " ".join(names[q] for one, q in pairs if one == name) or None,
        }
    return found


def add_field(
    group: GroupView,
    name: str,
    variable: VariableView,
    gates: Gates,
    linked: Mapping[str, Any],
    report: Report,
) -> None:
    """`variable` holds the codes of all sweeps, and `gates` describes them."""
    codes = variable.raw
    details = {
        key: value for key, value in {**gates.details, **linked}.items() if value is not None
    }
    attributes = _names(name, gates, details, group._context.schema.name == "ncas", report)
    attributes |= _packing(gates, codes, details)
    declared = variable._layout.attributes
    for key, value in (details | attributes).items():
        if (
            key in _LIMITS
            and np.asarray(value).dtype.kind in "iu"
            and holds(codes.dtype, np.asarray(value))
        ):
            value = np.asarray(value, codes.dtype)
        elif key in _LIMITS and codes.dtype.kind != "f":
            value = np.rint((np.asarray(value, np.float64) - gates.offset) / gates.gain)
            value = value.clip(np.iinfo(codes.dtype).min, np.iinfo(codes.dtype).max).astype(
                codes.dtype
            )
        try:
            if key not in attributes and key not in _LIMITS:
                is_plain = key not in declared or "same" in declared[key].types
                value = storable(value) if is_plain else typed(key, value, declared[key])
            variable.attributes[legal_name(key) if key not in attributes else key] = value
        except RadarCodecError as error:
            report.note("dropped", f"{gates.name}:{key}", f"expected {error.expected}")
    group._attach(name, group._layout.by_accessor["fields"], variable)


def _names(
    name: str, gates: Gates, details: dict[str, Any], is_ncas: bool, report: Report
) -> dict[str, Any]:
    row = QUANTITIES.get(gates.quantity or "") or quantity_named(name, details)
    is_known = row.long_name and row.odim == gates.quantity
    stated = [details.pop(key, None) for key in ("standard_name", "proposed_standard_name")]
    standard = next(filter(None, stated), None)
    if standard is None and is_known:
        standard = row.standard_name or re.sub(r"\W", "_", row.long_name)
    is_quality = "is_quality_field" in details
    units = gates.units if gates.units is not None else row.units if is_known else None
    if units is None and (is_quality or "flag_meanings" in details or gates.quantity == "CLASS"):
        units = "1"
    if standard is None and is_quality:
        standard = "quality_flag"
    found = {"long_name": details.pop("long_name", row.long_name if is_known else name)}
    key = (
        "proposed_standard_name" if is_ncas and standard not in ACCEPTED_BY_CF else "standard_name"
    )
    for attribute, value in ((key, standard), ("units", units)):
        if value is None:
            report.missing(f"{gates.name}:{attribute.removeprefix('proposed_')}")
        found[attribute] = str(value or "")
    if quantity_named(name, found).odim != gates.quantity:
        found[QUANTITY_ATTRIBUTE] = gates.quantity or "none"
    return found


def _packing(gates: Gates, codes: NDArray[Any], details: dict[str, Any]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    if codes.dtype.kind != "f":
        found = {"scale_factor": np.float64(gates.gain), "add_offset": np.float64(gates.offset)}
    counts = {code: np.count_nonzero(codes == code) for code in gates.special.values()}
    used = sorted((code for code in counts if counts[code]), key=lambda code: -counts[code])
    # Other readers ignore flags, and would take any code that is not named here for a value.
    if len(used) > 1:
        found["missing_value"] = np.array(used, codes.dtype)
    else:
        found["_FillValue"] = codes.dtype.type((used or list(counts))[0])
    flags = {reason: code for reason, code in gates.special.items() if reason != MISSING}
    if flags and "flag_masks" not in details:
        classes = str(details.pop("flag_meanings", "")).split()
        numbers = np.ravel(details.pop("flag_values", ())).tolist()
        pairs = [pair for pair in zip(classes, numbers, strict=False) if pair[1] not in counts]
        if pairs:
            found["is_discrete"] = "true"
        pairs = [pair for pair in pairs if holds(codes.dtype, np.array(pair[1]))] + [*flags.items()]
        found["flag_values"] = np.array([code for _, code in pairs], codes.dtype)
        found["flag_meanings"] = " ".join(meaning for meaning, _ in pairs)
    elif "flag_values" in details:
        found["is_discrete"] = "true"
    return found
