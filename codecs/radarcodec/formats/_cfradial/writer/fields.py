"""Fields as the variables of either generation of CfRadial."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.draft import Draft, Scan, free_name
from radarcodec._convert.gates import Gates
from radarcodec._convert.ranges import by_geometry
from radarcodec._convert.report import Report
from radarcodec._convert.tree_targets import compressed, storable, typed
from radarcodec._volume.quantities import REASONS_ATTRIBUTE, identify, label_for, unit_factor
from radarcodec._volume.settings import (
    FIELD_SETTINGS,
    of_field,
    overlaid,
    own_settings,
    same,
    shared_out,
)
from radarcodec.formats._cfradial.volume.empty_gates import WHY_EMPTY
from radarcodec.formats._cfradial.writer.packing import Packed, packing_attributes, true_limits
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import Quantity
from radarcodec.runtime.tree.views import GroupView
from radarcodec_generated.quantities import ACCEPTED_BY_CF


def legal_name(name: str) -> str:
    """One word that netCDF accepts, and that a list of names can hold."""
    word = re.sub(r"[^\w.+@-]", "_", name)
    return word if word[:1].isalnum() else f"x{word}"


def split_by_geometry(draft: Draft) -> list[Scan]:
    """Each part has metadata of its own, since its fields may have settings of their own."""
    parts = (part for scan in draft.scans for part in by_geometry(scan, draft.report))
    return [replace(part, metadata=dict(part.metadata)) for part in parts]


def variable_names(
    draft: Draft, taken: Collection[str], wanted: Mapping[str, str] | None = None
) -> dict[str, str]:
    """The settings that fields have of their own follow them to these names.

    `wanted` has the names that a standard prescribes for some.
    """
    wanted = wanted or {}
    names: dict[str, str] = {}
    taken = [*taken, *(legal_name(key) for scan in draft.scans for key in scan.metadata)]
    fields = list(draft.by_name())
    # A name that needs no change is never given to another field.
    for name in sorted(fields, key=lambda name: (name not in wanted, legal_name(name) != name)):
        names[name] = free_name(wanted.get(name, legal_name(name)), [*taken, *names.values()])
        if names[name] != name:
            draft.report.note("renamed", name, f"it becomes {names[name]}")
    for scan in draft.scans:
        _share_settings(scan, draft, fields, names)
    return names


def _share_settings(
    scan: Scan, draft: Draft, fields: Sequence[str], names: Mapping[str, str]
) -> None:
    """Among the fields that the sweep has, which may be only some of those before a split."""
    metadata = scan.metadata
    own = [f"{name}_{key}" for name in fields for key in own_settings(metadata, name)]
    if not own:
        return
    stated = metadata | overlaid(draft.metadata, metadata)
    each = {names[gates.name]: of_field(stated, gates.name) for gates in scan.fields}
    for key in (*own, *FIELD_SETTINGS):
        metadata.pop(key, None)
    metadata |= shared_out({names[gates.name]: gates.quantity for gates in scan.fields}, each)


def keep_meanings_apart(draft: Draft) -> None:
    """Fields of one name share a variable, unless they differ in quantity or units."""
    names: dict[tuple[str, str | None, str | None], str] = {}
    stated = draft.by_name()
    for scan in draft.scans:
        for index, gates in enumerate(scan.fields):
            first = stated[gates.name][0]
            units = gates.units if gates.units and first.units else first.units
            if gates.quantity == first.quantity and (gates.quantity or units == first.units):
                continue
            meaning = (gates.name, gates.quantity, units)
            name = names.setdefault(meaning, free_name(gates.name, [*stated, *names.values()]))
            message = f"it becomes {name} in the sweeps in which it has another quantity or unit"
            draft.report.note("renamed", gates.name, message)
            scan.fields[index] = replace(gates, name=name)
            for key in own_settings(scan.metadata, gates.name):
                scan.metadata[f"{name}_{key}"] = scan.metadata.pop(f"{gates.name}_{key}")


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


@dataclass(frozen=True)
class FieldWriter:
    """Adds fields to a group. `names` has the name of each one's variable."""

    group: GroupView
    names: Mapping[str, str]
    links: Mapping[str, Mapping[str, Any]]
    dimensions: tuple[str, ...]
    compression: int
    report: Report

    def add(self, gates: Gates, codes: NDArray[Any], packed: Packed) -> None:
        """`codes` are all of the variable's, and `gates` describes them."""
        name = self.names[gates.name]
        linked = {**self.links[gates.name], REASONS_ATTRIBUTE: None}
        details = {k: v for k, v in {**gates.details, **linked}.items() if v is not None}
        attributes = _names(name, gates, details, self._is_ncas, self.report)
        attributes |= packing_attributes(packed, details)
        attributes |= true_limits(gates, codes, details, self.report)
        codes, why = packed.filled(codes)
        beside = name + WHY_EMPTY
        while beside in self.names.values() or beside in self.group.members:
            beside = beside.removesuffix(WHY_EMPTY) + "_" + WHY_EMPTY
        if why is not None:
            attributes[REASONS_ATTRIBUTE] = beside
        self._attach(name, codes, attributes, details)
        if why is not None:
            self._attach(beside, why, self._explanation(name, packed.explained), {})

    @property
    def _is_ncas(self) -> bool:
        return self.group._context.schema.name == "ncas"

    def _explanation(self, name: str, reasons: Sequence[str]) -> dict[str, Any]:
        return {
            "long_name": f"why gates of {name} have no value",
            _standard_key("status_flag", self._is_ncas): "status_flag",
            "units": "1",
            "_FillValue": np.int8(-128),
            "flag_values": np.arange(1, len(reasons) + 1, dtype=np.int8),
            "flag_meanings": " ".join(reasons),
            "is_discrete": "true",
        }

    def _attach(
        self, name: str, codes: NDArray[Any], own: Mapping[str, Any], carried: Mapping[str, Any]
    ) -> None:
        variable = self.group._context.schema.classes["field"](codes, dimensions=self.dimensions)
        is_wide = codes.itemsize > 1 and codes.dtype.kind != "f"
        compressed(variable, self.compression, shuffle=is_wide)
        declared = variable._layout.attributes
        for key, value in {**carried, **own}.items():
            try:
                if key not in own:
                    is_plain = key not in declared or "same" in declared[key].types
                    value = storable(value) if is_plain else typed(key, value, declared[key])
                variable.attributes[key if key in own else legal_name(key)] = value
            except RadarCodecError as error:
                self.report.note("dropped", f"{name}:{key}", f"expected {error.expected}")
        self.group._attach(name, self.group._layout.by_accessor["fields"], variable)


def report_differences(parts: Sequence[Gates], report: Report) -> None:
    """For sweeps that share a variable, and with it the first one's attributes."""
    first = parts[0].details
    for key in dict.fromkeys(key for part in parts[1:] for key in part.details):
        if not all(same(first.get(key), part.details.get(key, first.get(key))) for part in parts):
            message = "it differs between sweeps, and only the first sweep's is kept"
            report.note("changed", f"{parts[0].name}:{key}", message)


def _standard_key(standard: str | None, is_ncas: bool) -> str:
    is_proposed = is_ncas and standard not in ACCEPTED_BY_CF
    return "proposed_standard_name" if is_proposed else "standard_name"


def _names(
    name: str, gates: Gates, details: dict[str, Any], is_ncas: bool, report: Report
) -> dict[str, Any]:
    row = gates.identity.row
    is_known = row.long_name and row.odim == gates.quantity
    stated = [details.pop(key, None) for key in ("standard_name", "proposed_standard_name")]
    standard = next(filter(None, stated), None)
    if standard is not None and _is_contradicted(str(standard), row, gates.units):
        report.note("dropped", f"{gates.name}:standard_name", f"the field is not {standard}")
        standard = None
    if standard is None and is_known:
        standard = row.standard_name or re.sub(r"\W", "_", row.long_name)
    is_quality = "is_quality_field" in details
    units = gates.units if gates.units is not None else row.units if is_known else None
    if units is None and (is_quality or "flag_meanings" in details or gates.quantity == "CLASS"):
        units = "1"
    if standard is None and is_quality:
        standard = "quality_flag"
    found = {"long_name": details.pop("long_name", row.long_name if is_known else name)}
    key = _standard_key(standard, is_ncas)
    for attribute, value in ((key, standard), ("units", units)):
        if value is None:
            report.missing(f"{gates.name}:{attribute.removeprefix('proposed_')}")
        found[attribute] = str(value or "")
    return found | label_for(name, found, gates.quantity)


def _is_contradicted(standard: str, row: Quantity, units: str | None) -> bool:
    """By the field's units, or by the quantity that it is known to be."""
    claimed = identify(standard, {}).row
    if not claimed.long_name or claimed is row:
        return False
    if not row.long_name:
        return standard == claimed.standard_name and unit_factor(units, claimed) is None
    return claimed.kind != row.kind or standard in claimed.names.get("cfradial", ())
