"""The site and the settings, each written at the level and under the name that the file has."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec._convert.draft import Draft, Scan, steady
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume.angles import turn
from radarcodec._volume.settings import FIELD_SETTINGS, PRF_SETTINGS, agree, same
from radarcodec.formats.odim._prfs import PRF_KEYS, RATE_KEYS, with_prf_settings
from radarcodec.formats.odim._update.levels import Kept, Levels
from radarcodec.formats.odim._volume.fields import fields_of
from radarcodec.formats.odim._volume.how_metadata import FOREIGN, ITEMS, LABELS, NATIVE, stated_in
from radarcodec.formats.odim._volume.nearest_how import nearest, own
from radarcodec.formats.odim._volume.settings import WHERE
from radarcodec.formats.odim._volume.times import ESTIMATED
from radarcodec.formats.odim._writer.given_metadata import SOURCE
from radarcodec.formats.odim._writer.how_metadata import describe, names_for, restate
from radarcodec.formats.odim._writer.ray_order import EDGES, stated_edges
from radarcodec.formats.odim._writer.rays import stamp
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.times import instant_of
from radarcodec_generated.odim.views import File, How, Layer

_IDENTIFIERS = {"instrument_name": ("NOD", "RAD", "WIGOS", "WMO"), "site_name": ("PLC",)}
_EDGE_NAMES = {
    "azimuth": [("startazA", "stopazA")],
    "elevation": [("startelA", "stopelA")],
    "time": [("startT", "stopT"), ("startazT", "stopazT"), ("startelT", "stopelT")],
}
_INHERITED = {*(item.metadata for item in ITEMS.values() if item.metadata), *FIELD_SETTINGS}
_Values = dict[str, Any]


def move_site(root: File, kept: Kept, changes: Changes) -> None:
    """A sweep that has a position of its own keeps its distance from the site."""
    for name, key in WHERE.items():
        old, new = getattr(changes.old, key), changes.site.get(key)
        if new is None:
            continue
        new = float(turn(new)) if key == "longitude" and abs(new) > 180 else new
        groups = {id(g._node): g for _, levels in kept for g in levels.groups("where")}
        stated = [g for g in groups.values() if g._parent is not root and name in g.attributes]
        if name in root.where.attributes or not stated:
            root.where.attributes[name] = new
        for where in stated:
            value: Any = own(where, name)
            is_own = old is not None and isinstance(value, float) and value != old
            where.attributes[name] = value + new - old if is_own else new
        for _, levels in kept if old is not None else ():
            levels.edit("how", FOREIGN + key, lambda rays, by=new - old: rays + by)  # type: ignore[misc]


def change_settings(root: File, kept: Kept, changes: Changes) -> None:
    draft = Draft(scans=[], metadata={}, report=changes.report, labels=changes.new._settings.labels)
    general = dict(changes.settings)
    _describe_file(root, general)
    shared = {key for key in general if key in _INHERITED or key in PRF_KEYS}
    for key in general.keys() - shared:
        _write(root.how, {key: general[key]}, draft, None)
    for sweep, levels in kept:
        shared |= set(_change_own(levels, sweep, draft))
    groups = [(key,) for key in sorted(shared - set(PRF_KEYS))]
    for keys in groups + [PRF_KEYS] * (not shared.isdisjoint(PRF_KEYS)):
        _change_inherited(root, keys, kept, changes, draft)


def _describe_file(root: File, general: _Values) -> None:
    """Takes the keys that `what` holds."""
    if source := general.pop(SOURCE, None):
        root.what.source = str(source)
    if (nominal := general.pop("nominal_time", None)) is not None:
        if (instant := instant_of(str(nominal))) is None:
            expected = "a time such as 2024-06-01T08:00:00Z"
            raise RadarCodecError(path="nominal_time", expected=expected, found=repr(nominal))
        root.what.date, root.what.time = stamp(instant)
    for key, names in _IDENTIFIERS.items():
        if key not in general or FOREIGN + key in root.how.attributes:
            continue
        source, value = root.what.source or "", general[key]
        joint = ";" if ";" in source and "," not in source else ","
        pairs = source.split(joint) if source else []
        known = [pair.strip().partition(":")[0] for pair in pairs]
        name = next((name for name in names if name in known), "PLC" * (key == "site_name"))
        if not name or {",", ";"} & set(str(value)) or (value is None and name != "PLC"):
            continue
        place = known.index(name) if name in known else 0
        pairs[place : place + (name in known)] = [f"{name}:{value}"] * (value is not None)
        root.what.source = joint.join(pairs)
        del general[key]


def _scan(sweep: SweepChanges, metadata: _Values) -> Scan:
    new = sweep.new
    rays = {name: getattr(new, name) for name in ("mode", "fixed_angle", *_EDGE_NAMES)}
    return Scan(path=sweep.path, fields=[], metadata=metadata, **rays)


def _change_own(levels: Levels, sweep: SweepChanges, draft: Draft) -> Iterator[str]:
    """Writes what is not inherited, and gives the keys that are."""
    scan, places = _scan(sweep, sweep.new.metadata), {key: name for name, key in WHERE.items()}
    fields = fields_of(levels.part, dict) if sweep.settings else {}
    _change_edges(levels, sweep, scan)
    for key, value in sweep.settings.items():
        nested = [name for name in fields if key.startswith(f"{name}_{NATIVE}")]
        if key in _INHERITED or key in PRF_KEYS:
            yield key
        elif of_field := [
            k for k in FIELD_SETTINGS if key.removesuffix(f"_{k}") in sweep.new.fields
        ]:
            yield of_field[0]
        elif key == "first_ray":
            if value is not None:
                levels.put("where", "a1gate", value)
        elif key == "time_is_estimated":
            levels.edit("how", ESTIMATED, lambda _, now=value: str(bool(now)).lower())  # type: ignore[misc]
        elif key in places and not np.ndim(value := steady(value)):
            for owner in levels.owners:
                owner.where.attributes.pop(places[key], None)
                owner.how.attributes.pop(FOREIGN + key, None)
                if value is not None:
                    owner.where.attributes[places[key]] = value
        elif nested:
            own_key = key.removeprefix(f"{nested[-1]}_")
            _write(fields[nested[-1]]._group.how, {own_key: value}, draft, scan)
        elif key not in EDGES:
            _write(levels.part.dataset.how, {key: value}, draft, scan)


def _change_edges(levels: Levels, sweep: SweepChanges, scan: Scan) -> None:
    """Edges follow the centres, unless they were changed about centres that stay."""
    for name, pairs in _EDGE_NAMES.items():
        keys = {f"{name}_start", f"{name}_stop"}
        if name in sweep.rays or keys.isdisjoint(sweep.settings):
            continue
        if name == "time":
            as_seconds = {k: _seconds(v) for k, v in scan.metadata.items() if k in keys}
            scan = _scan(sweep, as_seconds)
        if edges := stated_edges(scan, name):
            how = levels.rays.owner.how
            for pair in [pair for pair in pairs if nearest(how, pair)] or pairs[:1]:
                for attribute, edge in zip(pair, edges, strict=True):
                    levels.put("how", attribute, edge)


def _seconds(times: Any) -> Any:
    is_time = np.asarray(times).dtype.kind == "M"
    return (times - np.datetime64(0, "us")) / np.timedelta64(1, "s") if is_time else times


@dataclass
class _Wish:
    """What one layer is to have. Without `values`, it keeps what it has."""

    layer: Layer
    scan: Scan
    values: _Values | None
    is_general: bool


def _change_inherited(
    root: File, keys: tuple[str, ...], kept: Kept, changes: Changes, draft: Draft
) -> None:
    names = [name for key in keys for name in _attribute_names(key)]
    served: dict[int, tuple[How | None, list[_Wish]]] = {}
    for sweep, levels in kept:
        for wish in _wishes(keys, sweep, levels, changes):
            holder = nearest(wish.layer.how, names)
            served.setdefault(id(holder and holder._node), (holder, []))[1].append(wish)
    general = {key: changes.settings[key] for key in keys if key in changes.settings}
    if general and nearest(root.how, names) and id(root.how._node) not in served:
        stated = {key: changes.new.metadata.get(key) for key in keys}
        _write(root.how, _in_full(stated, changes.old.metadata), draft, None)
    for holder, wishes in served.values():
        is_general = all(wish.is_general for wish in wishes)
        if holder is None and is_general:
            holder = root.how
        if holder is None or not _grant(holder, wishes, draft):
            for dataset in {id(wish.layer._parent): wish.layer._parent for wish in wishes}.values():
                own_wishes = [wish for wish in wishes if wish.layer._parent is dataset]
                if not _grant(dataset.how, own_wishes, draft):  # type: ignore[union-attr]
                    for wish in own_wishes:
                        _grant(wish.layer.how, [wish], draft)


def _grant(how: How, wishes: list[_Wish], draft: Draft) -> bool:
    """False if the layers do not all want the same."""
    values = wishes[0].values
    if values is None:
        return all(wish.values is None for wish in wishes)
    if not all(wish.values is not None and agree(wish.values, values) for wish in wishes):
        return False
    is_top = isinstance(how._parent, File)
    if is_top and any(np.ndim(value) for value in values.values()) and not wishes[0].is_general:
        return False
    has_one_count = len({wish.scan.count for wish in wishes}) == 1
    _write(how, values, draft, wishes[0].scan if has_one_count else None)
    return True


def _wishes(
    keys: tuple[str, ...], sweep: SweepChanges, levels: Levels, changes: Changes
) -> Iterator[_Wish]:
    old, new = sweep.old.metadata, sweep.new.metadata
    followed = {
        key: changes.settings[key]
        for key in keys
        if key in changes.settings
        and (key not in old or same(steady(old[key]), steady(changes.old.metadata.get(key))))
    }
    of_sweep = followed | {key: sweep.settings[key] for key in keys if key in sweep.settings}
    given = {stored: name for name, stored in changes.renamed.items()}
    scan = _scan(sweep, new)
    for stored, field in fields_of(levels.part, dict).items():
        layer, name = field._group, given.get(stored, stored)
        if not isinstance(layer, Layer):
            continue
        before = {key: old.get(key) for key in keys}
        values = _in_full(before | of_sweep, before) if of_sweep else None
        is_general = bool(followed) and agree(followed, of_sweep)
        if keys[0] in FIELD_SETTINGS:
            mine = {key: new.get(f"{name}_{key}") for key in keys}
            has_changed = any(f"{name}_{key}" in sweep.settings for key in keys)
            if any(value is not None for value in mine.values()):
                is_new = has_changed or name in sweep.added
                values, is_general = _in_full(mine, mine) if is_new else None, False
            elif has_changed:
                values, is_general = _in_full(before | of_sweep, before), False
        elif not same(stated_in(layer.how).settings.get(keys[0], before[keys[0]]), before[keys[0]]):
            values = None
        yield _Wish(layer, scan, values, is_general)


def _in_full(values: _Values, before: Mapping[str, Any]) -> _Values:
    """For the settings of pulse repetition, ODIM's rates and what they do not tell."""
    values = {key: steady(value) for key, value in values.items()}
    if "prt" not in values:
        return values
    high, _, low = RATE_KEYS
    known = {key: value for key, value in values.items() if value is not None}
    given = {key: known[key] for key in RATE_KEYS if not same(values[key], before.get(key))}
    rays: Any = np.empty(np.size(known.get("prt", 0)))
    scan = Scan(
        **dict.fromkeys(_EDGE_NAMES, rays),
        path="",
        mode="",
        fixed_angle=0,
        fields=[],
        metadata=known,
    )
    # The rays keep their own values, so nothing that this would report is lost.
    prfs = Draft(scans=[scan], metadata={}, report=Report()).prfs(scan)
    rates = {key: known.get(key) for key in RATE_KEYS}
    if np.isfinite(prfs.high):
        rates[high] = float(f"{prfs.high:.12g}")
    if np.isfinite(prfs.low):
        rates[low] = float(f"{prfs.low:.12g}")
    elif rates[low]:
        rates[low] = rates[high]
    rates |= given
    told = with_prf_settings({key: rate for key, rate in rates.items() if rate is not None})
    for key in PRF_SETTINGS:
        value = values[key]
        if isinstance(value, int | float):
            is_told = bool(np.isclose(value, told.get(key, np.nan), 1e-9, 0))
        else:
            is_told = same(value, told.get(key))
        rates[key] = _Told(value) if is_told and value is not None else value
    return rates


@dataclass(frozen=True)
class _Told:
    """A setting that follows from others, and is only written where the file has it already."""

    value: Any


def _attribute_names(key: str) -> list[str]:
    names = [*names_for(key), FOREIGN + key, key.removeprefix(NATIVE) * key.startswith(NATIVE)]
    return list(filter(None, dict.fromkeys(names)))


def _write(how: Any, values: _Values, draft: Draft, scan: Scan | None) -> None:
    for key, value in values.items():
        *path, last = key.removeprefix(NATIVE).split("/")
        group = how
        for name in path:
            group = group.members.get(name) if group else None
        names = [last] if path else _attribute_names(key)
        stated = [name for name in names if group and name in group.attributes]
        if isinstance(value, _Told):
            value = value.value if stated else None
        written = [] if value is None or path else restate(how, key, value, scan)
        undeclared = [name for name in stated if path or name not in ITEMS]
        # What is written again under its own name keeps its type.
        is_rewritten = value is not None and not written
        for name in (name for name in stated if name not in written):
            if not (is_rewritten and name in undeclared):
                for end in ("", *LABELS):
                    group.attributes.pop(name + end, None)
        if is_rewritten:
            describe(how, {key: value}, draft, scan)
