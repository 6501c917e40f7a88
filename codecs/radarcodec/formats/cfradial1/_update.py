"""The changes to a volume, written into its CfRadial 1 or NCAS-Radar file."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Fields, Sweep
from radarcodec.formats._cfradial.update.angles import change_angles
from radarcodec.formats._cfradial.update.fields import change_fields, follow_codes
from radarcodec.formats._cfradial.update.places import Place, Table
from radarcodec.formats._cfradial.update.ranges import describe_spacing
from radarcodec.formats._cfradial.update.settings import change_settings
from radarcodec.formats._cfradial.update.site import move_site
from radarcodec.formats._cfradial.update.times import Clock, change_times
from radarcodec.formats._cfradial.update.variables import reindex, renumber, store, variable_in
from radarcodec.formats.cfradial1._sweep_rows import sweep_rows
from radarcodec.runtime.errors import RadarCodecError


@np.errstate(invalid="ignore")
def update(document: Any, changes: Changes) -> None:
    if changes.is_rearranged:
        document._detach()
    root, transitions = document.root, changes.options.get("transitions", False)
    spans = sweep_rows(root, Table(root, ()).rays, transitions)
    table = Table(root, [Place(sweep, spans[sweep.index], sweep.index) for sweep in changes.kept])
    follow_codes(table)
    if not changes.is_structural:
        return
    clock = Clock.of(root)
    move_site(root, [table], changes)
    if changes.is_rearranged:
        table = _rearranged(root, changes, transitions)
    change_angles(table, changes.report)
    if changes.is_rearranged or any("time" in sweep.rays for sweep in changes.kept):
        change_times(root, [(table, clock)], [clock])
        _warn_of_order(changes)
    change_fields(table, changes)
    used = _sub_conventions(root)
    change_settings(root, [table], changes)
    _name_sub_conventions(root, [word for word in _sub_conventions(root) if word not in used])


def _sub_conventions(root: Any) -> list[str]:
    """Those of which the file has variables."""
    items = (root._layout.members.get(name) for name in root.members)
    return list(dict.fromkeys(dict(item.tags).get("meta_group", "") for item in items if item))


def _name_sub_conventions(root: Any, words: list[str]) -> None:
    name = "Sub_conventions" if "Sub_conventions" in root.attributes else "Conventions"
    stated = str(root.attributes.get(name, ""))
    if stated and (added := [w for w in words if w not in f"{stated} {root.Conventions}"]):
        root.attributes[name] = " ".join([stated, *added])


def _rearranged(root: Any, changes: Changes, transitions: bool) -> Table:
    """The rays between sweeps stay with the sweep to which they lead."""
    rays = Table(root, ()).rays
    stated, whole = (sweep_rows(root, rays, wide) for wide in (False, True))
    if "sweep" not in root.dimensions or rays.axis not in root.dimensions:
        raise RadarCodecError("sweeps cannot be added or dropped without the dimension sweep")
    blocks: list[NDArray[np.intp]] = []
    places, ends, count = [], [], 0
    for index, sweep in enumerate(changes.sweeps):
        if isinstance(sweep, SweepChanges):
            block, own = whole[sweep.index], stated[sweep.index]
            blocks.append(np.arange(block.start, block.stop))
            ends.append((count + own.start - block.start, count + own.stop - block.start))
        else:
            blocks.append(np.full(len(sweep.azimuth), -1))
            ends.append((count, count + len(sweep.azimuth)))
        rows = slice(count, count + len(blocks[-1])) if transitions else slice(*ends[-1])
        is_new = not isinstance(sweep, SweepChanges)
        own_changes = sweep if isinstance(sweep, SweepChanges) else _from_nothing(index, sweep)
        places.append(Place(own_changes, rows, index, is_new))
        count += len(blocks[-1])
    taken = np.concatenate(blocks)
    order = np.array([getattr(sweep, "index", -1) for sweep in changes.sweeps])
    numbers = variable_in(root, "sweep_number")
    before = None if numbers is None else numbers.values()
    gates = _move_points(root, taken, places) if "n_points" in root.dimensions else None
    reindex(root._node, rays.axis, taken)
    reindex(root._node, "sweep", order)
    starts, stops = np.array(ends).T
    counted = {"sweep_start_ray_index": starts, "sweep_end_ray_index": stops - 1}
    if gates is not None:
        counted |= {"ray_n_gates": gates, "ray_start_index": np.cumsum(gates) - gates}
    for name, values in counted.items():
        if (variable := variable_in(root, name)) is None:
            setattr(root, name, values)
        else:
            store(variable, values)
    if numbers is not None and before is not None and numbers.dimensions == ("sweep",):
        store(numbers, renumber(before, order))
    if (moving := variable_in(root, "antenna_transition")) and moving.shape == taken.shape:
        store(moving, 0, taken < 0)
    table = Table(root, places)
    for place in (place for place in places if place.is_new):
        _give_position(table, place, changes)
    if root.range is not None and len(root.range.shape) > 1 and (order >= 0).all():
        describe_spacing(table)
    return table


def _from_nothing(index: int, sweep: Sweep) -> SweepChanges:
    unknown = np.full(len(sweep.azimuth), np.nan)
    old = Sweep(
        mode="",
        fixed_angle=np.nan,
        azimuth=unknown,
        elevation=unknown,
        time=np.full(len(unknown), np.datetime64("NaT", "us")),
        fields=Fields(),
    )
    return SweepChanges(
        index=index,
        old=old,
        new=sweep.replace(time=np.asarray(sweep.time, "M8[us]")),
        rays={"mode", "fixed_angle", "azimuth", "elevation", "time"},
        settings={
            k: v for k, v in sweep.metadata.items() if k not in ("sweep_number", "first_ray")
        },
        added=dict(sweep.fields),
    )


def _give_position(table: Table, place: Place, changes: Changes) -> None:
    """In a file that has one for each ray."""
    for key in ("latitude", "longitude", "altitude"):
        variable = variable_in(table.group, key)
        if variable is not None and variable.shape == (table.rays.count,):
            place.sweep.settings.setdefault(key, getattr(changes.new, key))


def _move_points(root: Any, taken: NDArray[np.intp], places: list[Place]) -> NDArray[np.int64]:
    """Gives the number of gates in each ray."""
    rays = Table(root, ()).rays
    ragged = rays._ragged(slice(0, rays.count), root.dimensions["n_points"].size)
    counts = ragged.counts[taken]
    for place in (place for place in places if place.is_new):
        counts[place.rows] = max((own.shape[1] for own in place.sweep.added.values()), default=0)
    ray = np.repeat(np.arange(len(taken)), counts)
    gate = np.arange(len(ray)) - (np.cumsum(counts) - counts)[ray]
    reindex(root._node, "n_points", np.where(taken[ray] < 0, -1, ragged.starts[taken][ray] + gate))
    return counts


def _warn_of_order(changes: Changes) -> None:
    def is_in_order(sweeps: Any) -> bool:
        starts = np.concatenate([np.sort(sweep.time)[:1] for sweep in sweeps])
        return not (starts[1:] < starts[:-1]).any()

    if is_in_order(changes.old.sweeps) and not is_in_order(changes.new.sweeps):
        message = "they are not in the order of their times, in which xradar takes a file's rays"
        changes.report.note("misread", "sweeps", message)
