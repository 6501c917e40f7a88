"""A Volume as CfRadial 2, in which each sweep has a group, and its own ranges and packing."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._convert.draft import POSITION, Draft, Scan, same, steady
from radarcodec._convert.gates import Gates
from radarcodec.formats._cfradial.writer import fields as field_writing
from radarcodec.formats._cfradial.writer import metadata as metadata_writing
from radarcodec.formats._cfradial.writer import times as time_writing
from radarcodec.formats._cfradial.writer.metadata import joined, put, put_column, put_constant
from radarcodec.formats._cfradial.writer.packing import Packed, in_one_packing
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.views import GroupView
from radarcodec_generated.cfradial2 import views
from radarcodec_generated.cfradial2.schema import SCHEMA


def _homes(layout: str) -> dict[str, tuple[Item | None, Item]]:
    """For each key, the subgroup that holds it, if any does, and its item."""
    found: dict[str, tuple[Item | None, Item]] = {}
    for item in SCHEMA.layouts[layout].by_accessor.values():
        if item.kind == "group" and not item.many:
            inner = SCHEMA.layouts[item.layout].by_accessor
            found = {key: (item, member) for key, member in inner.items()} | found
        elif not item.many:
            found[item.accessor] = (None, item)
    return found


_OF_FILE, _OF_SWEEP = _homes("file"), _homes("sweep")


def encode(draft: Draft, compression: int = USUAL_COMPRESSION) -> views.File:
    report = draft.report
    metadata_writing.take_over(draft)
    is_dated = time_writing.give_times(draft)
    draft.scans = field_writing.split_by_geometry(draft, by_ray=True)
    root = views.File(spec_version=SCHEMA.default_version)
    left = metadata_writing.begin(draft, root)
    origin = time_writing.write_coverage(root, draft.scans, is_dated)
    metadata_writing.gather_calibrations(draft, left)
    if "status_xml" in left:
        left["status_str"] = left.pop("status_xml")
    shared = {key: value for key, value in left.items() if key in _OF_SWEEP and key not in _OF_FILE}
    if metadata_writing.is_mobile(draft):
        shared |= {key: left[key] for key in POSITION}
    for key, value in left.items():
        if key in _OF_FILE and _put(root, _OF_FILE[key], key, value, draft):
            continue
        if key not in shared:
            put_constant(root, key, value, draft)
    names = field_writing.variable_names(draft, SCHEMA.layouts["sweep"].members)
    packings = _packings(draft)
    root.sweeps = [views.Sweep() for _ in draft.scans]
    family = root._layout.by_accessor["sweeps"]
    for index, scan in enumerate(draft.scans):
        # By its name, because an empty group is not yet recognised as a sweep.
        group = root._as_item(family.numbered(index), family)
        group.time = time_writing.time_variable(views.Time, [scan], origin)
        time_writing.mark_unknown_times(group, [scan])
        own = scan.fields[0].range
        group.range = views.Range(own, dimensions=("time", "range")[-own.ndim :])
        group.azimuth, group.elevation, group.sweep_mode = scan.azimuth, scan.elevation, scan.mode
        # FM 301's spelling, which is the one that other readers look for.
        group.members["sweep_fixed_angle"] = np.float32(scan.fixed_angle)
        _add_metadata(group, scan, shared, draft)
        linked = field_writing.links(Draft(scans=[scan], metadata={}, report=report), names)
        axes = ("time", "range")
        writer = field_writing.FieldWriter(group, names, linked, axes, compression, report)
        for gates, packed in map(packings.__getitem__, scan.fields):
            writer.add(gates, gates.codes, packed)
    return root


def _packings(draft: Draft) -> dict[Gates, tuple[Gates, Packed]]:
    """Sweeps that are packed alike share their special codes, so that xradar can join them."""
    alike: dict[object, list[Gates]] = {}
    for gates in draft.all_fields():
        key = (gates.name, gates.gain, gates.offset, gates.codes.dtype)
        alike.setdefault(key, []).append(gates)
    found: dict[Gates, tuple[Gates, Packed]] = {}
    for parts in alike.values():
        packed = in_one_packing(parts, draft.report, unsigned=True)
        found |= {old: (new, packed) for old, new in zip(parts, packed.parts, strict=True)}
    return found


def _put(
    group: GroupView, home: tuple[Item | None, Item], key: str, value: Any, draft: Draft
) -> bool:
    subgroup, item = home
    if subgroup:
        if group._read(subgroup) is None:
            group._write(subgroup, {})
        group = group._read(subgroup)
    return put(group, item, key, value, draft)


def _add_metadata(group: views.Sweep, scan: Scan, shared: dict[str, Any], draft: Draft) -> None:
    for key, value in (shared | scan.metadata).items():
        is_fixed = key in POSITION and key not in shared
        if is_fixed and same(steady(value), draft.metadata.get(key)):
            continue
        if key in _OF_SWEEP:
            dims = _OF_SWEEP[key][1].dims
            per_ray = bool(dims and dims[0][:1] == ("time",))
            stored = joined(key, [scan], value, per_ray) if per_ray else steady(value)
            if stored is not None and _put(group, _OF_SWEEP[key], key, stored, draft):
                continue
        varies = (
            s.is_per_ray(own := s.metadata.get(key)) and np.ndim(steady(own)) for s in draft.scans
        )
        if any(varies) and (column := joined(key, [scan], value, per_ray=True)) is not None:
            put_column(group, key, column, "time", draft)
        else:
            put_constant(group, key, steady(value), draft)
    if group.georeference:
        # The group requires all three, even if only one varies.
        for key in (key for key in POSITION if key not in group.georeference.members):
            _put(group, _OF_SWEEP[key], key, draft.per_ray(key, scan), draft)
