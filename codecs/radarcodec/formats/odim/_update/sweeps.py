"""Adding, dropping and reordering datasets, and what the top of a file says of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Sweep
from radarcodec.formats.odim._arrays import lenient, quantity_of
from radarcodec.formats.odim._update import times
from radarcodec.formats.odim._update.fields import drop_groups
from radarcodec.formats.odim._update.levels import Levels, renumber
from radarcodec.formats.odim._volume import parts_in
from radarcodec.formats.odim._volume.data_groups import datasets_of
from radarcodec.formats.odim._volume.how_metadata import ITEMS
from radarcodec.formats.odim._volume.nearest_how import own
from radarcodec.formats.odim._volume.sweep_splitting import Part
from radarcodec.formats.odim._volume.times import EPOCHS, stated_instant
from radarcodec.formats.odim._writer import encode, object_for
from radarcodec.formats.odim._writer.how_metadata import names_for
from radarcodec.runtime.containers.nodes import Group
from radarcodec.runtime.tree.building import complete
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import File

# Py-ART looks for these in every dataset, if the first has them.
_IN_ALL_OR_NONE = ("startazT", "elangles")


def rearrange(root: File, parts: Sequence[Part], changes: Changes) -> None:
    _list_elevations(root, changes)
    if changes.is_rearranged:
        before = datasets_of(root)
        is_counted = sorted(own(d.how, "scan_index") or 0 for d in before) == _numbers(before)  # type: ignore[type-var]
        nodes: list[Group] = []
        for sweep in changes.sweeps:
            if isinstance(sweep, SweepChanges):
                nodes.append(parts[sweep.index].dataset._node)
            else:
                nodes += _new_datasets(root, sweep, changes)
        for part in (parts[index] for index in changes.dropped):
            if part.dataset._node in nodes:
                shared = {id(q._node) for s in changes.kept for q in parts[s.index].qualities}
                gone = {id(group._node) for group in (*part.layers, *part.qualities)}
                drop_groups(part.dataset, gone - shared)
        renumber(root, "datasets", [d._name for d in before], list(dict.fromkeys(nodes)))
        _count_scans(root, len(before), is_counted)
    if changes.is_rearranged or any("mode" in sweep.rays for sweep in changes.kept):
        is_rhi = root.what.object == "ELEV"
        products = [lenient(d.what, "product") or "RHI" * is_rhi for d in datasets_of(root)]
        is_alike = len(products) > 1 and root.what.object == "PVOL"
        if not is_alike or any("mode" in sweep.rays for sweep in changes.kept):
            root.what.object = object_for(products)


def _numbers(datasets: Sequence[Any]) -> list[int]:
    return list(range(1, len(datasets) + 1))


def _new_datasets(root: File, sweep: Sweep, changes: Changes) -> list[Group]:
    draft = changes.draft([sweep])
    # These come from this very file, so there is no doubt about their meaning.
    draft.given = [*changes.old.metadata, *changes.old.sweeps[0].metadata]
    made = encode(draft, root.spec_version)
    complete(made)
    spelt = {f.quantity: key for own in changes.old.sweeps for key, f in own.fields.items()}
    for layer in (layer for dataset in made.datasets for layer in dataset.layers):
        name = spelt.get(quantity_of(layer, root.spec_version)[1] or "")
        if name in sweep.fields and SCHEMA.term("quantity", name, root.spec_version):
            layer.what.quantity = name
    for dataset in made.datasets:
        # A sweep that was copied from another has brought these along.
        for name, which in zip(EPOCHS, ("start", "end"), strict=True):
            instant, stated = stated_instant(dataset.what, which), lenient(dataset.how, name)
            if name in dataset.how.attributes and instant is not None and stated is not None:
                seconds = float(times.seconds_of(np.array(instant)))
                dataset.how.attributes[name] = seconds if abs(stated - seconds) > 1 else stated
    for name in made.how.attributes:
        item = ITEMS.get(name)
        spellings = names_for(item.metadata) if item and item.metadata else [name]
        # The volume may have this from its other datasets, and not from the top of the file.
        if item and name != "scan_count" and root.how.attributes.keys().isdisjoint(spellings):
            for dataset in made.datasets:
                dataset.how._made().attributes.setdefault(name, made.how._node.attributes[name])
    return [dataset._node for dataset in made.datasets]


def _count_scans(root: File, count: int, is_counted: bool) -> None:
    """Numbers that counted the datasets go on counting them. Others are of a larger volume."""
    datasets = datasets_of(root)
    if is_counted:
        last = np.datetime64("9999")

        def rank(dataset: Any) -> tuple[Any, ...]:
            start = stated_instant(dataset.what, "start")
            return last if start is None else start, own(dataset.how, "scan_index") or 0

        if len(datasets) != count or any(dataset._node.origin is None for dataset in datasets):
            for number, dataset in enumerate(sorted(datasets, key=rank), 1):
                dataset.how.scan_index = number
    highest = max(lenient(dataset.how, "scan_index") or 0 for dataset in datasets)
    for how in (root.how, *(dataset.how for dataset in datasets)):
        stated: Any = own(how, "scan_count")
        if stated is not None:
            how.scan_count = max(len(datasets) if stated == count else stated, highest)


def _list_elevations(root: File, changes: Changes) -> None:
    stated: Any = own(root.how, "angles")
    old, new = ([s.fixed_angle for s in volume.sweeps] for volume in (changes.old, changes.new))
    is_changed = changes.is_rearranged or any("fixed_angle" in s.rays for s in changes.kept)
    if not is_changed or stated is None or len(stated) != len(old):
        return
    try:
        is_list = np.allclose(np.array(stated, np.float64), old, atol=0.01)
    except ValueError:
        return
    if is_list:
        root.how.angles = np.array(new)
        speeds: Any = own(root.how, "arotation")
        if changes.is_rearranged and speeds is not None and len(speeds) == len(old):
            indexes = (getattr(sweep, "index", None) for sweep in changes.sweeps)
            root.how.arotation = np.array(
                [np.nan if i is None else float(speeds[i]) for i in indexes]
            )


def uniform_arrays(root: File) -> list[str]:
    """Those of the arrays for Py-ART that no dataset lacks unless the first does."""
    hows = [dataset.how.attributes for dataset in datasets_of(root)]
    return [n for n in _IN_ALL_OR_NONE if all(n in how or n not in hows[0] for how in hows)]


def keep_readable(root: File, uniform: Sequence[str]) -> None:
    """A file that Py-ART could read stays so."""
    lacking = set(uniform) - set(uniform_arrays(root))
    parts = parts_in(root) if lacking else []
    for part in parts:
        levels, stated = Levels(root, part, parts), part.dataset.how.attributes
        if "elangles" in lacking and "elangles" not in stated:
            stated["elangles"] = part.rays.elevation()
        if "startazT" in lacking and "startazT" not in stated:
            time = part.rays.time()
            if not np.isnat(time).all():
                times.store(levels, time, part.rays.clock.is_estimated, ("startazT", "stopazT"))
