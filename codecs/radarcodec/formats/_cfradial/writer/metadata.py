"""Metadata as the attributes and variables of either generation of CfRadial."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from importlib import metadata as packages
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.draft import (
    CALIBRATION,
    CALIBRATION_INDEX,
    Draft,
    Scan,
    numbers,
    steady,
    truth,
)
from radarcodec._convert.origins import report_radar_constants
from radarcodec._convert.tree_targets import storable, typed
from radarcodec._volume.settings import POSITION, Label
from radarcodec.formats._cfradial.volume.metadata import RAY_EDGES
from radarcodec.formats._cfradial.writer.fields import legal_name
from radarcodec.runtime import times
from radarcodec.runtime.containers.datatypes import NUMBER_TYPES
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.tree.schema import TEXT_TYPES, Item
from radarcodec.runtime.tree.values import holds
from radarcodec.runtime.tree.views import GroupView, VariableView

_FILL = -9999
REQUIRED_TEXTS = ("title", "institution", "references", "source", "comment", "instrument_name")


def own_version() -> str:
    try:
        return packages.version("radarcodec")
    except packages.PackageNotFoundError:
        return "unknown"


def is_mobile(draft: Draft) -> bool:
    return truth("platform_is_mobile", draft.metadata.get("platform_is_mobile", False))


def take_over(draft: Draft) -> None:
    """What a writer of either generation does before it changes the draft."""
    draft.key_of = key_of
    report_radar_constants(draft, ("cfradial1", "cfradial2"))


def begin(draft: Draft, root: GroupView) -> dict[str, Any]:
    """Writes what both generations require. Gives the metadata left."""
    left, report = dict(draft.metadata), draft.report
    left.pop("time_coverage_start", None)
    for key in REQUIRED_TEXTS:
        if key not in left:
            report.missing(key)
        # An empty text says nothing untrue, and other readers insist on the attribute.
        root.attributes[key] = str(left.pop(key, ""))
    steps = [left.pop("history", ""), f"Converted by radarcodec {own_version()}"]
    root.attributes["history"] = "\n".join(filter(None, map(str, steps)))
    for key in POSITION:
        if key not in left:
            report.missing(key)
            left[key] = np.nan
    return left


def gather_calibrations(draft: Draft, left: dict[str, Any]) -> None:
    """Calibrations that sweeps have of their own become rows, to which the rays point."""
    keys = [
        key
        for key in dict.fromkeys(key for scan in draft.scans for key in scan.metadata)
        if key.startswith(CALIBRATION) and key != CALIBRATION_INDEX and not key.endswith("_time")
    ]
    if not keys:
        return
    shared = [key for key in left if key.startswith(CALIBRATION) and key not in keys]
    texts = [key for key in shared if np.asarray(left[key]).dtype.kind == "U"]
    keys += [key for key in shared if key not in texts and np.ndim(left[key])]
    table = np.array([np.concatenate([draft.per_ray(k, s) for s in draft.scans]) for k in keys])
    rows, index = np.unique(np.nan_to_num(table.T, nan=np.inf), axis=0, return_inverse=True)
    left |= zip(keys, np.where(np.isinf(rows), np.nan, rows).T, strict=True)
    for key in (key for key in shared if key not in keys):
        if np.ndim(left[key]) and len(left[key]) != len(rows):
            draft.report.note("changed", key, "only the first calibration's is kept")
            left[key] = left[key][0]
        left[key] = np.broadcast_to(left[key], len(rows))
    stops = np.cumsum([scan.count for scan in draft.scans])
    for scan, own in zip(draft.scans, np.split(index.ravel(), stops[:-1]), strict=True):
        for key in keys:
            scan.metadata.pop(key, None)
        scan.metadata[CALIBRATION_INDEX] = own


def joined(key: str, scans: Sequence[Scan], default: Any, per_ray: bool) -> NDArray[Any] | None:
    """One value for each ray, or each sweep; None if the sweeps' values are not of that form."""
    values = [scan.metadata.get(key, default) for scan in scans]
    values = [str(value).lower() if isinstance(value, bool) else value for value in values]
    known = [np.asarray(value) for value in values if value is not None]
    is_text = any(value.dtype.kind == "U" for value in known)
    if any(value.dtype.kind not in "biufU" for value in known):
        return None
    inner = max((value.shape[1:] for value in known), key=len) if per_ray else ()
    columns = []
    for scan, value in zip(scans, values, strict=True):
        value = ("" if is_text else np.nan) if value is None else value
        value = np.asarray(value if per_ray else steady(value), str if is_text else None)
        shape = (scan.count, *inner) if per_ray else ()
        if value.shape not in ((), shape):
            return None
        columns.append(np.broadcast_to(value, shape or 1))
    return np.concatenate(columns)


def put(group: GroupView, item: Item, key: str, value: Any, draft: Draft) -> bool:
    """Store metadata as an item of the standard, unless its shape or words are others."""
    value = typed(key, value, item)
    is_listed = not item.one_of or item.types[0] not in TEXT_TYPES or item.required
    if not is_listed and not np.isin(value, item.one_of).all():
        return False
    if item.kind == "attribute":
        if np.ndim(value) and not isinstance(value, list):
            return False
        group._write(item, value)
        return True
    array = np.asarray(value)
    ranks = [len(dims) for dims in item.dims or ((),)]
    if array.ndim not in ranks and (array.ndim or 1 not in ranks):
        return False
    if item.types[0] in TEXT_TYPES:
        group._write(item, value)
        return True
    if item.types[0][0] != "f":
        # A mean number of samples need not be whole.
        draft.report_rounding(key, array, np.rint(array))
        array = np.rint(array)
        if item.types == ("i8",) and not holds(NUMBER_TYPES["i8"], np.nan_to_num(array)):
            # A type that is too wide is better than losing calibrations.
            item = replace(item, types=("i32",), before=())
    types = (NUMBER_TYPES[name] for name in item.types)
    dtype = next((type for type in types if holds(type, np.nan_to_num(array))), np.dtype("f8"))
    group._attach(item.name, item, _filled(group, array, dtype, ()))
    return True


def _filled(
    group: GroupView, array: NDArray[Any], dtype: np.dtype[Any], axes: Sequence[str]
) -> VariableView:
    """A variable with a fill value wherever the array has NaN."""
    gaps = np.isnan(array)
    fill = dtype.type(_FILL if dtype.itemsize > 1 else -128)
    kind = group._context.schema.classes["variable"]
    variable: VariableView = kind(np.where(gaps, fill, array).astype(dtype), dimensions=axes)
    if gaps.any() or axes == ("time",):
        variable.attributes["_FillValue"] = fill
    return variable


def put_constant(group: GroupView, key: str, value: Any, draft: Draft) -> None:
    """Metadata for which the standard has no name: an attribute, unless it has a label to keep."""
    name, label = legal_name(key), draft.label(key)
    array = np.asarray(str(value).lower() if isinstance(value, bool) else value)
    is_labelled = any(label) and key not in group._layout.by_accessor
    if (is_labelled or array.ndim > 1) and array.dtype.kind in "biufU" and _is_free(group, name):
        axes = tuple(f"{name}_axis_{axis}" for axis in range(array.ndim))
        _put_variable(group, name, array, axes, label)
    elif (stored := storable(value)) is None or name in group._layout.attributes:
        draft.report.lost_metadata(key)
    else:
        group.attributes[name] = stored
        if is_labelled:
            draft.report.lost_metadata(f"the unit and description of {key}")


def put_column(group: GroupView, key: str, values: Any, axis: str, draft: Draft) -> None:
    """Metadata for which the standard has no name, along `time` or `sweep`."""
    name, label = legal_name(key), draft.label(key)
    if values is not None and values.ndim > 1:
        message = f"{key} has several values for each ray, but is no field"
        draft.report.note("dropped", "fields", message)
        return
    if values is None or name in group.members:
        draft.report.lost_metadata(key)
        return
    label = label._replace(unit=label.unit or RAY_EDGES.get(key, ""))
    _put_variable(group, name, values, (axis,), label)


def _is_free(group: GroupView, name: str) -> bool:
    return all(
        name not in names for names in (group.members, group._layout.members, group.dimensions)
    )


def _put_variable(
    group: GroupView, name: str, values: NDArray[Any], axes: tuple[str, ...], label: Label
) -> None:
    if values.dtype.kind == "U":
        variable = group._context.schema.classes["variable"](values, dimensions=axes)
    else:
        is_whole = values.dtype.kind in "biu" and holds(np.dtype("i4"), values.astype(np.float64))
        variable = _filled(group, numbers(name, values), np.dtype("i4" if is_whole else "f8"), axes)
        if axes == ("time",):
            # Section 4.11 requires both.
            variable.attributes.update(standard_name=name, units="")
    for attribute, text in zip(("units", "long_name"), _safe_label(label), strict=True):
        if text:
            variable.attributes[attribute] = text
    group._attach(name, None, variable)


def _safe_label(label: Label) -> Label:
    """xarray opens no file in which a variable counts from an origin that it cannot read."""
    unit, origin = times.split_units(label.unit)
    try:
        if origin:
            times.decoded(np.zeros(1), unit, origin)
    except RadarCodecError:
        return Label(unit, f"{label.description} (since {origin})".strip())
    return label


def key_of(finding: Finding) -> str | None:
    if finding.path.endswith(("time_coverage_start", "time_coverage_end")):
        return "time_coverage_start" if finding.rule == "format" else None
    return finding.path.lstrip("/:") if finding.rule == "missing" else None
