"""A draft's metadata in the groups in which a version of CfRadial 2 has it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert.draft import CALIBRATION, Draft, Scan, steady
from radarcodec._convert.report import Report
from radarcodec._convert.tree_targets import storable
from radarcodec._volume.settings import AS_STATED, POSITION, same, standard_unit
from radarcodec.formats._cfradial.writer.metadata import (
    gather_calibrations,
    is_mobile,
    joined,
    put,
    put_column,
    put_constant,
)
from radarcodec.formats._cfradial.writer.times import timestamp
from radarcodec.formats.cfradial2._versions import FIRST, FM301, WMO_PREFIX
from radarcodec.runtime.times import instant_of
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.views import GroupView
from radarcodec_generated.cfradial2 import views
from radarcodec_generated.cfradial2.schema import SCHEMA

_Home = tuple[Item | None, Item]
"""The subgroup that holds a key, if any does, and its item."""


def _homes(layout: str) -> dict[str, _Home]:
    items = [item for item in SCHEMA.layouts[layout].by_accessor.values() if not item.many]
    found: dict[str, _Home] = {i.accessor: (None, i) for i in items if i.kind != "group"}
    for group in (item for item in items if item.kind == "group"):
        found |= {key: (group, i) for key, i in SCHEMA.layouts[group.layout].by_accessor.items()}
    return found


_OF_FILE, _OF_SWEEP = _homes("file"), _homes("sweep")
_SWEEP_ITEMS = SCHEMA.layouts["sweep"].by_accessor
# In these the antenna runs through a set pattern, and so follows nothing.
_PATTERNS = ("azimuth_surveillance", "elevation_surveillance", "sector", "rhi", "vertical_pointing")


def add_to_root(root: views.File, left: dict[str, Any], draft: Draft) -> dict[str, Any]:
    """Gives those of the volume's settings that each sweep must state."""
    gather_calibrations(draft, left)
    _add_calibration_keys(root, left, draft)
    if "status_xml" in left:
        left["status_str"] = left.pop("status_xml")
    if root.spec_version == FIRST:
        _add_common_frequency(root, left, draft)
    shared = {
        key: left.pop(key)
        for key in list(left)
        if key in _OF_SWEEP and key not in (*POSITION, "altitude_agl") and _is_shared(key)
    }
    if is_mobile(draft):
        shared |= {key: left[key] for key in POSITION}
    for key, value in left.items():
        if key.startswith(WMO_PREFIX) and (stored := storable(value)) is not None:
            root.attributes[key] = str(stored) if key == "wmo__wsi" else stored
        elif not (key in _OF_FILE and _put(root, _OF_FILE[key], key, value, draft)):
            put_constant(root, key, value, draft)
    if root.spec_version == FM301:
        for key in {"platform_type", "instrument_type"} - left.keys():
            _assume(root, key, root._layout.members[key].assumed, draft)
    return shared


def _is_shared(key: str) -> bool:
    """A volume's own number under the name of a monitoring variable stays the volume's."""
    return standard_unit(key) is not None


def _assume(group: GroupView, key: str, word: Any, draft: Draft) -> None:
    setattr(group, key, word)
    message = f"the target requires it and the source does not state it, so it is taken for {word}"
    draft.report.note("estimated", key, message)


def _add_common_frequency(root: views.File, left: dict[str, Any], draft: Draft) -> None:
    first, *others = (draft.value("frequency", scan) for scan in draft.scans)
    is_common = first is not None and all(same(first, other) for other in others)
    if is_common and _put(root, _OF_FILE["frequency"], "frequency", steady(first), draft):
        for metadata in (left, *(scan.metadata for scan in draft.scans)):
            metadata.pop("frequency", None)


def _add_calibration_keys(root: views.File, left: dict[str, Any], draft: Draft) -> None:
    """Gives each calibration a row in `left`, and writes what FM 301 has as numbers."""
    keys = [key for key in left if key.startswith(CALIBRATION) and key in _OF_FILE]
    count = max((np.size(left[key]) for key in keys), default=0)
    left |= {key: np.full(count, left[key]) for key in keys if not np.ndim(left[key])}
    if not count or root.spec_version != FM301:
        return
    left["calib_index"] = np.arange(count)
    if "r_calib_time" not in left:
        return
    texts = np.ravel(left.pop("r_calib_time"))
    instants = np.array([instant_of(str(text)) for text in texts], "M8[s]")
    if np.isnat(instants).any():
        draft.report.lost_metadata("r_calib_time")
        return
    seconds = (instants - instants.min()) / np.timedelta64(1, "s")
    is_narrow = np.array_equal(seconds, seconds.astype(np.float32))
    root.members["radar_calibration"] = {}
    root.members["radar_calibration"].r_calib_time = views.Instant(
        seconds.astype(np.float32 if is_narrow else np.float64),
        units=f"seconds since {timestamp(instants.min())}",
    )


def _put(group: GroupView, home: _Home, key: str, value: Any, draft: Draft) -> bool:
    subgroup, item = home
    if subgroup:
        if group._read(subgroup) is None:
            group._write(subgroup, {})
        group = group._read(subgroup)
    return put(group, group._current(item), key, value, draft)


def _home_in_sweep(key: str, value: Any, draft: Draft) -> _Home | None:
    if key == "georefs_applied" and not is_mobile(draft):
        return None, _SWEEP_ITEMS[key]
    if key not in _OF_SWEEP or _is_shared(key):
        return _OF_SWEEP.get(key)
    # Only CfRadial 2 has this key, so reading has not brought it to that unit.
    units = ("", *SCHEMA.units.get(_OF_SWEEP[key][1].unit, ()))
    fits = draft.label(key).unit in units and np.asarray(value).dtype.kind in "iuf"
    return _OF_SWEEP[key] if fits else None


def add_to_sweep(group: views.Sweep, scan: Scan, shared: dict[str, Any], draft: Draft) -> None:
    metadata = shared | scan.metadata
    follows = steady(metadata.get("follow_mode", "none"))
    if np.ndim(follows) or follows not in _SWEEP_ITEMS["follow_mode"].one_of:
        metadata["follow_mode" + AS_STATED] = metadata.pop("follow_mode")
    for key, value in metadata.items():
        is_fixed = key in POSITION and key not in shared
        if is_fixed and same(steady(value), draft.metadata.get(key)):
            continue
        if home := _home_in_sweep(key, value, draft):
            dims = home[1].dims
            per_ray = bool(dims and dims[0][:1] == ("time",))
            stored = joined(key, [scan], value, per_ray) if per_ray else steady(value)
            if key == "polarization_sequence":
                stored = _letters(stored, metadata.get("prt_sequence"))
            if stored is not None and _put(group, home, key, stored, draft):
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
    _add_required_modes(group, scan, draft)


def _letters(sequence: Any, prts: Any) -> Any:
    """One for each pulse, unless they are not as many as the pulses' times."""
    fits = isinstance(sequence, str) and (prts is None or np.shape(prts)[-1:] == (len(sequence),))
    return np.array(list(sequence)) if fits else sequence


def _add_required_modes(group: views.Sweep, scan: Scan, draft: Draft) -> None:
    """In 2.0 and 2.1 the usual word says no more than its absence. FM 301 needs evidence."""
    may_assume = group.spec_version != FM301
    if group.follow_mode is None and (may_assume or scan.mode in _PATTERNS):
        _assume(group, "follow_mode", "none", draft)
    if group.prt_mode is None:
        # The rays keep their own times, so nothing that this would report is lost.
        prfs = replace(draft, report=Report()).prfs(scan)
        if may_assume or np.isfinite(prfs.first):
            _assume(group, "prt_mode", prfs.mode or "fixed", draft)
