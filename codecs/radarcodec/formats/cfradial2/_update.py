"""The changes to a volume, written into the groups of its CfRadial 2 file."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Fields, Sweep
from radarcodec.formats._cfradial.update.angles import change_angles
from radarcodec.formats._cfradial.update.fields import change_fields, follow_codes
from radarcodec.formats._cfradial.update.places import Place, Table
from radarcodec.formats._cfradial.update.settings import change_settings
from radarcodec.formats._cfradial.update.site import move_site
from radarcodec.formats._cfradial.update.times import Clock, change_times
from radarcodec.formats._cfradial.update.variables import (
    reindex,
    renumber,
    store,
    store_text,
    variable_in,
)
from radarcodec.formats._cfradial.volume.geometry import listed
from radarcodec.formats._cfradial.volume.times import RayTimes
from radarcodec.formats._cfradial.writer.fields import split_by_geometry
from radarcodec.formats._cfradial.writer.times import give_times
from radarcodec.formats.cfradial2._building import add_wmo_attributes, build
from radarcodec.formats.cfradial2._sweep_groups import in_order
from radarcodec.formats.cfradial2._versions import FM301
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION, Group, Variable, walk
from radarcodec.runtime.times import split_units
from radarcodec.runtime.tree.building import complete


@np.errstate(invalid="ignore")
def update(document: Any, changes: Changes) -> None:
    root = document.root
    groups = [group for group, _ in in_order(root)]
    tables = [_table(groups[sweep.index], sweep) for sweep in changes.kept]
    for table in tables:
        follow_codes(table)
    if not changes.is_structural:
        return
    clocks = [Clock.of(group) for group in groups]
    move_site(root, tables, changes)
    for table in tables:
        change_angles(table, changes.report)
        change_fields(table, changes, add_wmo_attributes if root.spec_version == FM301 else None)
    if tables:
        change_settings(root, tables, changes)
    timed = [(t, clocks[sweep.index]) for t, sweep in zip(tables, changes.kept, strict=True)]
    if changes.is_rearranged:
        timed = _rearranged(root, groups, clocks, changes)
    if changes.is_rearranged or any("time" in sweep.rays for sweep in changes.kept):
        change_times(root, timed, clocks)
    _list_sweeps(root, [table for table, _ in timed])


def _table(group: Any, sweep: SweepChanges) -> Table:
    return Table(group, [Place(sweep, slice(0, len(sweep.new.azimuth)), 0)])


def _rearranged(
    root: Any, groups: list[Any], clocks: list[Clock], changes: Changes
) -> list[tuple[Table, Clock]]:
    """The groups are numbered anew, in the way in which the first is named."""
    wanted: list[tuple[Group, SweepChanges]] = []
    for sweep in changes.sweeps:
        if isinstance(sweep, SweepChanges):
            wanted.append((groups[sweep.index]._node, sweep))
        else:
            wanted += _made(root, sweep, changes)
    order = np.array([sweep.index for _, sweep in wanted])
    stated = np.array([listed(variable_in(group, "sweep_number"), 1)[0] for group in groups])
    stem, digits = re.fullmatch(r"(.*?)(\d*)", groups[0]._name).groups()  # type: ignore[union-attr]
    first = min(int(digits or 0), 1)
    width = len(digits) if digits.startswith("0") else 1
    names = [f"{stem}{first + index:0{width}}" for index in range(len(wanted))]
    for group in groups:
        del root.members[group._name]
    root._node.members.update(zip(names, (node for node, _ in wanted), strict=True))
    reindex(root._node, "sweep", order if _lists_all(root, groups) else np.full(len(order), -1))
    timed = []
    for name, (_, sweep), number in zip(names, wanted, renumber(stated, order), strict=True):
        group = root._child(name)
        if (variable := variable_in(group, "sweep_number")) is not None:
            store(variable, number)
        clock = clocks[max(sweep.index, 0)]
        if sweep.index < 0 and split_units(clock.units)[1].isidentifier():
            # The others count from a variable of their own groups.
            clock = replace(Clock.of(group), is_tied=False)
        timed.append((_table(group, sweep), clock))
    return timed


def _lists_all(root: Any, groups: list[Any]) -> bool:
    return "sweep" in root.dimensions and root.dimensions["sweep"].size >= len(groups)


def _made(root: Any, sweep: Sweep, changes: Changes) -> list[tuple[Group, SweepChanges]]:
    """Their times are yet to be counted from the file's own origin."""
    draft = changes.draft([sweep])
    is_dated = give_times(draft)
    draft.scans = split_by_geometry(draft)
    # Only the sweep's groups are used, so what a new file would lack is no loss.
    apart = replace(draft, report=Report(sweep.fields))
    made = build(apart, root.spec_version, {}, is_dated, USUAL_COMPRESSION)
    for finding in apart.report.findings():
        if finding.path.partition(":")[0] in sweep.fields:
            changes.report.note(finding.rule, finding.path, finding.message)
    complete(made)
    found = []
    for group, _ in in_order(made):
        _bring_dimensions(group._node, made._node, root._node)
        # Rays that differ in their ranges have become several sweeps.
        time = RayTimes(group).of(slice(None))
        angles = np.full(len(time), np.nan)
        rays = Sweep(
            mode=sweep.mode,
            fixed_angle=sweep.fixed_angle,
            azimuth=angles,
            elevation=angles,
            time=time,
            fields=Fields(),
        )
        untimed = rays.replace(time=np.full(len(time), np.datetime64("NaT", "us")))
        found.append((group._node, SweepChanges(index=-1, old=untimed, new=rays)))
    return found


def _bring_dimensions(group: Group, source: Group, root: Group) -> None:
    axes = {a for _, node in walk(group) if isinstance(node, Variable) for a in node.axes}
    for axis in sorted(axes & source.dimensions.keys() - group.dimensions.keys()):
        if root.dimensions.get(axis) != source.dimensions[axis]:
            group.dimensions[axis] = source.dimensions[axis]


def _list_sweeps(root: Any, tables: list[Table]) -> None:
    names, angles = (variable_in(root, n) for n in ("sweep_group_name", "sweep_fixed_angle"))
    sweeps = [table.places[0].sweep for table in tables]
    is_moved = [sweep.index for sweep in sweeps] != list(range(len(sweeps)))
    if names is not None and names.values().shape == (len(tables),):
        stated = names.values()
        if is_moved or any(name not in root.members for name in stated):
            store_text(names, [table.group._name for table in tables])
    if angles is None or angles.shape != (len(sweeps),):
        return
    for index, sweep in enumerate(sweeps):
        if sweep.index < 0 or "fixed_angle" in sweep.rays or np.isnan(angles.values()[index]):
            store(angles, sweep.new.fixed_angle, index, "degrees")
