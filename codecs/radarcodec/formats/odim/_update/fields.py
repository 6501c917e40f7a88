"""Adding, replacing and dropping the layers and quality groups of a sweep."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert import ranges
from radarcodec._convert.draft import Draft
from radarcodec._convert.gates import Gates
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Fields
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._update.levels import Levels, renumber
from radarcodec.formats.odim._volume.data_groups import layers_of, qualities_of
from radarcodec.formats.odim._volume.fields import OdimField, fields_of
from radarcodec.formats.odim._volume.how_metadata import FOREIGN
from radarcodec.formats.odim._volume.sweep_splitting import OF_RAYS
from radarcodec.formats.odim._writer import fields as writing
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION, Group
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.building import complete
from radarcodec_generated.odim.views import Layer, Quality

# These describe the codes that are replaced.
_OF_CODES = {"what": ("nodata", "undetect"), "how": (f"{FOREIGN}quantity", f"{FOREIGN}units")}


def change_fields(levels: Levels, sweep: SweepChanges, changes: Changes) -> None:
    if not sweep.has_new_fields:
        return
    stored = fields_of(levels.part, dict)
    gone = {name: stored.pop(name) for name in sweep.dropped if name not in sweep.added}
    if sweep.added:
        _add(levels, sweep, stored, changes)
    _drop(levels, gone, stored)
    if not levels.part.layers:
        problem = "it would have no quantity left, which ODIM requires; drop the sweep instead"
        raise RadarCodecError(problem, path=sweep.path)
    if sweep.order:
        _put_in_order(
            levels, [stored[name]._group._node for name in sweep.new.fields if name in stored]
        )
    keys = {id(field._group._node): key for key, field in fields_of(levels.part, dict).items()}
    for name, field in stored.items():
        changes.rename(name, keys[id(field._group._node)])


def _put_in_order(levels: Levels, nodes: list[Group]) -> None:
    """The layers of the dataset's other sweeps keep their numbers."""
    part = levels.part
    layers = layers_of(part.dataset)
    present = [layer._node for layer in layers]
    waiting = (node for node in nodes if node in present)
    ordered = [next(waiting) if node in nodes else node for node in present]
    renumber(part.dataset, "layers", [layer._name for layer in layers], list(filter(None, ordered)))
    part.layers.sort(key=lambda layer: ordered.index(layer._node))


def _add(
    levels: Levels, sweep: SweepChanges, stored: dict[str, OdimField], changes: Changes
) -> None:
    draft = changes.draft([sweep.new.replace(fields=Fields(sweep.added))])
    scan = draft.scans[0] = replace(draft.scans[0], path=sweep.path)
    count, part = len(scan.fields), levels.part
    ranges.keep_even(draft)
    if len(draft.scans[0].fields) < count or any(gates.range.ndim > 1 for gates in scan.fields):
        problem = "ODIM needs evenly spaced gates that are the same in every ray"
        raise RadarCodecError(problem, path=sweep.path)
    names = writing.names_in_file(replace(draft, report=Report()), levels.root.spec_version)
    staying = [field for name, field in stored.items() if name not in sweep.added]
    if not staying and not levels.is_split:
        _place(part.dataset.where, max(scan.fields, key=lambda gates: len(gates.range)), draft)
    for gates in sorted(scan.fields, key=writing.is_quality):
        old = stored.get(gates.name)
        group: Any = _emptied(old._group) if old else _new_group(levels, gates, stored)
        name = names.get((gates.name, gates.quantity))
        if old and old.quantity == gates.quantity:
            name = lenient(group.what, "quantity")
        elif isinstance(group, Quality):
            owner = lenient(group._parent.what, "quantity") if type(group._parent) is Layer else ""
            name = writing.without_meaning(gates.name.removeprefix(f"{owner}_"))
        elif name is None or (name in stored and name != gates.name):
            name = writing.without_meaning(gates.name, stored.keys() - {gates.name})
        gates = _placed(group, gates, draft)
        writing.fill(group, gates, name, scan, draft, USUAL_COMPRESSION)
        complete(group.data)
        stored[gates.name] = OdimField(group, part, dict)


def _emptied(group: Any) -> Any:
    for kind, names in _OF_CODES.items():
        for name in names:
            getattr(group, kind).attributes.pop(name, None)
    for name in ("data", "legend", "palette"):
        group._node.members.pop(name, None)
    return group


def _new_group(levels: Levels, gates: Gates, stored: dict[str, OdimField]) -> Layer | Quality:
    part = levels.part
    if not (writing.is_quality(gates) and part.layers):
        part.dataset.layers.append(layer := Layer())
        if levels.is_split or part.leader is not None:
            _copy_rays(part.leader or part.layers[0], layer)
        part.layers.append(layer)
        return layer
    qualified = str(gates.details.get("qualified_variables", "")).split()
    owners = [stored[name]._group for name in qualified if name in stored]
    quality = Quality()
    if len(owners) == 1 and isinstance(owners[0], Layer):
        owners[0].qualities.append(quality)
    else:
        part.dataset.qualities.append(quality)
        part.qualities.append(quality)
    return quality


def _copy_rays(leader: Layer, layer: Layer) -> None:
    """Where the layers, and not their dataset, describe the rays."""
    for kind, names in (
        OF_RAYS | {"where": {*OF_RAYS["where"], "rstart", "rscale", "nbins"}}
    ).items():
        stated = getattr(leader, kind)
        for name in (name for name in stated.attributes if name in names):
            getattr(layer, kind)._made().attributes[name] = stated._node.attributes[name]


def _placed(group: Any, gates: Gates, draft: Draft) -> Gates:
    """Padded to the sweep's gates if it begins as they do, or else with a `where` of its own."""
    where, count = group.where, lenient(group.where, "nbins")
    start, step = where.get("rstart", "m") or 0.0, lenient(where, "rscale")
    if count and step and count >= len(gates.range):
        centres = start + (np.arange(count) + 0.5) * step
        if ranges.begins(centres, gates.range):
            if count > len(gates.range):
                draft.report.note(
                    "padded", gates.name, "its rays are lengthened with unscanned gates"
                )
            return gates.widened(centres)
    _place(where, gates, draft)
    message = "it has other gates than its sweep, which Py-ART and xradar do not expect"
    draft.report.note("misread", gates.name, message)
    return gates


def _place(where: Any, gates: Gates, draft: Draft) -> None:
    first, step = map(float, ranges.spacing(gates.range))
    ranges.report_shift(gates, *ranges.spacing(gates.range), draft.report)
    if abs((where.get("rstart", "m") or 0.0) - first + step / 2) > 1e-3:
        where.put("rstart", round(first - step / 2, 3), "m")
    if abs((lenient(where, "rscale") or 0.0) - step) > 1e-6:
        where.rscale = step
    if lenient(where, "nbins") != len(gates.range):
        where.nbins = len(gates.range)


def _drop(levels: Levels, gone: dict[str, OdimField], staying: dict[str, OdimField]) -> None:
    part, dataset = levels.part, levels.part.dataset
    nodes = {id(field._group._node) for field in gone.values()}
    if not nodes:
        return
    for name, field in staying.items():
        group = field._group
        if group._parent is not None and id(group._parent._node) in nodes:
            # A quality that outlives its layer goes to the dataset, and keeps its key.
            group.what.attributes["quantity"] = name
            dataset.qualities.append(group)  # type: ignore[arg-type]
            staying[name] = OdimField(dataset.qualities[-1], part, dict)
            part.qualities.append(dataset.qualities[-1])
    leader = part.leader
    part.layers = [layer for layer in part.layers if id(layer._node) not in nodes]
    part.qualities = [quality for quality in part.qualities if id(quality._node) not in nodes]
    if leader is not None and id(leader._node) in nodes and part.layers:
        part.leader = part.layers[0]
        _copy_rays(leader, part.leader)
    for layer in part.layers:
        drop_groups(layer, nodes)
    drop_groups(dataset, nodes)
    # A quality without a quantity is known by the name of its group, which may have changed.
    named = {id(quality._node): quality for quality in qualities_of(dataset)}
    part.qualities = [named[id(quality._node)] for quality in part.qualities]


def drop_groups(owner: Any, nodes: set[int]) -> None:
    """The layers and qualities whose nodes have these identities."""
    families: dict[str, list[Any]] = {"qualities": qualities_of(owner)}
    if not isinstance(owner, Layer):
        families["layers"] = layers_of(owner)
    for accessor, groups in families.items():
        left: list[Group] = [group._node for group in groups if id(group._node) not in nodes]
        if len(left) < len(groups):
            renumber(owner, accessor, [group._name for group in groups], list(filter(None, left)))
