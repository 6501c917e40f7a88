"""A draft as one version of CfRadial 2. Each sweep has a group, and its own ranges and packing."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert.draft import Draft
from radarcodec._convert.gates import Gates
from radarcodec._volume.quantities import REASONS_ATTRIBUTE
from radarcodec.formats._cfradial.writer import fields as field_writing
from radarcodec.formats._cfradial.writer import metadata as metadata_writing
from radarcodec.formats._cfradial.writer import times as time_writing
from radarcodec.formats._cfradial.writer.packing import Packed, in_one_packing
from radarcodec.formats.cfradial2 import _metadata
from radarcodec.formats.cfradial2._versions import FM301, NCAR
from radarcodec_generated.cfradial2 import views
from radarcodec_generated.cfradial2.schema import SCHEMA


def build(
    draft: Draft, version: str, wanted: Mapping[str, str], is_dated: bool, compression: int
) -> views.File:
    """`wanted` has the names of the fields whose variables are called otherwise."""
    root = views.File(spec_version=version)
    left = metadata_writing.begin(draft, root)
    origin = time_writing.write_coverage(root, draft.scans, is_dated)
    if version == NCAR and is_dated:
        _count_coverage(root, origin)
    shared = _metadata.add_to_root(root, left, draft)
    names = field_writing.variable_names(draft, SCHEMA.layouts["sweep"].members, wanted)
    packings = _packings(draft)
    root.sweeps = [views.Sweep() for _ in draft.scans]
    family = root._layout.by_accessor["sweeps"]
    for index, scan in enumerate(draft.scans):
        # By its name, because an empty group is not yet recognised as a sweep.
        group = root._as_item(family.numbered(index), family)
        group.time = time_writing.time_variable(views.Time, [scan], origin)
        time_writing.mark_unknown_times(group, [scan])
        group.range = scan.fields[0].range
        group.azimuth, group.elevation, group.sweep_mode = scan.azimuth, scan.elevation, scan.mode
        group.fixed_angle = np.float32(scan.fixed_angle)
        _metadata.add_to_sweep(group, scan, shared, draft)
        linked = field_writing.links(replace(draft, scans=[scan]), names)
        axes = ("time", "range")
        writer = field_writing.FieldWriter(group, names, linked, axes, compression, draft.report)
        for gates, packed in map(packings.__getitem__, scan.fields):
            writer.add(gates, gates.codes, packed)
            if version == FM301:
                add_wmo_attributes(group.fields[names[gates.name]])
    return root


def _count_coverage(root: views.File, origin: np.datetime64) -> None:
    """2.1 has these times as numbers, and their text in attributes."""
    for name in ("time_coverage_start", "time_coverage_end"):
        root.attributes[name] = text = root.members[name].values().item()
        seconds = (np.datetime64(text.removesuffix("Z")) - origin) / np.timedelta64(1, "s")
        units = f"seconds since {time_writing.timestamp(origin)}"
        root.members[name] = views.Instant(seconds, units=units)


def _packings(draft: Draft) -> dict[Gates, tuple[Gates, Packed]]:
    """Sweeps that are packed alike share their special codes, so that xradar can join them."""
    alike: dict[object, list[Gates]] = {}
    for gates in draft.all_fields():
        key = (gates.name, gates.gain, gates.offset, gates.codes.dtype)
        alike.setdefault(key, []).append(gates)
    found: dict[Gates, tuple[Gates, Packed]] = {}
    for parts in alike.values():
        packed = in_one_packing(parts, draft.report, any_integer=True)
        found |= {old: (new, packed) for old, new in zip(parts, packed.parts, strict=True)}
    return found


def add_wmo_attributes(field: views.Field) -> None:
    """Those that follow from the field itself."""
    attributes = field.attributes
    if not field.standard_name:
        field.standard_name = None
    if beside := attributes.get(REASONS_ATTRIBUTE):
        field.ancillary_variables = [*(field.ancillary_variables or ()), beside]
    # CF allows a range or its two ends, but not both.
    low, high = _widest_range(field)
    ends = [attributes.pop("valid_min", low), attributes.pop("valid_max", high)]
    attributes.setdefault("valid_range", np.array(ends, field.raw.dtype))


def _widest_range(field: views.Field) -> tuple[Any, Any]:
    """All that its type holds, but only on the side of the fill value on which its codes lie."""
    codes, fill = field.raw, field.raw.dtype.type(field.fill_value)
    is_float = codes.dtype.kind == "f"
    limits: Any = np.finfo(codes.dtype) if is_float else np.iinfo(codes.dtype)
    if fill < limits.max and (codes >= fill).all():
        return np.nextafter(fill, limits.max) if is_float else int(fill) + 1, limits.max
    if fill > limits.min and (codes <= fill).all():
        return limits.min, np.nextafter(fill, limits.min) if is_float else int(fill) - 1
    return limits.min, limits.max
