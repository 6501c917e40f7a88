"""A Volume as ODIM_H5."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert import ranges
from radarcodec._convert.draft import CALIBRATION, CALIBRATION_INDEX, Draft, Scan, steady
from radarcodec._convert.origins import report_radar_constants
from radarcodec._convert.report import Report
from radarcodec._volume.angles import circular_median, turn
from radarcodec._volume.settings import POSITION, same
from radarcodec.formats.odim._volume.how_metadata import FOREIGN, NATIVE, identifiers_of
from radarcodec.formats.odim._volume.settings import WHERE
from radarcodec.formats.odim._writer import ray_order as _arranging
from radarcodec.formats.odim._writer.fields import add_fields, in_common_order, names_in_file
from radarcodec.formats.odim._writer.given_metadata import SOURCE, source_of
from radarcodec.formats.odim._writer.how_metadata import describe, is_of_rays, names_for, nested_of
from radarcodec.formats.odim._writer.other_readers import report_misreadings
from radarcodec.formats.odim._writer.rays import place_rays, stamp
from radarcodec.formats.odim._writer.settings import describe_instrument, instrument_keys
from radarcodec.runtime import times
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION
from radarcodec.runtime.findings import Finding
from radarcodec_generated.odim import views
from radarcodec_generated.odim.schema import SCHEMA

_OBJECTS = {"RHI": "ELEV", "AZIM": "AZIM", "RAY": "RAY"}
# For each rule about what/source, an identifier that meets it.
_IDENTIFIERS = {
    "source_station": "WMO",
    "source_site": "NOD",
    "source_any": "NOD",
    "source_node": "NOD",
}
_INDEX, _COUNT = f"{NATIVE}scan_index", f"{NATIVE}scan_count"
_PLACED = (*POSITION, SOURCE, "nominal_time", "time_coverage_start")
_PLACED_BY_SWEEP = (*_arranging.EDGES, "first_ray", "time_is_estimated", CALIBRATION_INDEX)


def encode(
    draft: Draft, version: str = SCHEMA.default_version, compression: int = USUAL_COMPRESSION
) -> views.File:
    report, draft.key_of = draft.report, _key_of
    report_radar_constants(draft, [SCHEMA.name])
    ranges.keep_even(draft)
    _hand_down_rays(draft)
    parts = [
        _arranging.arrange(_with_fixed_angle(part, report), report)
        for scan in draft.scans
        for part in ranges.by_geometry(scan, report)
    ]
    root = views.File(spec_version=version)
    root.what.object = object_for([part.product for part in parts])
    general = _describe_site(root, draft)
    indexes = [part.scan.metadata.get(_INDEX, general.get(_INDEX)) for part in parts]
    if None in indexes or (len(set(indexes)) < len(parts) == len(draft.scans)):
        indexes = list(range(1, len(parts) + 1))
    general.pop(_INDEX, None)
    # Earlier versions have no names for these, so they get only what the source states.
    is_numbered = version >= "2.2"
    if is_numbered:
        general.setdefault(_COUNT, max(len(parts), *(float(index or 0) for index in indexes)))
    apart = instrument_keys(draft)
    describe(root.how, {key: general[key] for key in general if key not in apart}, draft)
    names = names_in_file(draft, version)
    in_common_order([part.scan for part in parts], names)
    root.datasets = [views.Dataset() for _ in parts]
    datasets = list(root.datasets)
    place_rays(datasets, parts, draft)
    placed = []
    for dataset, part, index in zip(datasets, parts, indexes, strict=True):
        own = _own_metadata(dataset, part.scan, draft)
        if is_numbered or draft.value(_INDEX, part.scan) is not None:
            own[_INDEX] = index
        describe(dataset.how, {key: own[key] for key in own if key not in apart}, draft, part.scan)
        placed.append(
            (dataset, part.scan, add_fields(dataset, part.scan, names, draft, compression))
        )
    describe_instrument(root, placed, draft)
    _stop_leaks(root.how, [dataset.how for dataset in datasets])
    report_misreadings(root, parts, report)
    return root


def object_for(products: Sequence[str]) -> str:
    kind = _OBJECTS.get(products[0]) if len(set(products)) == 1 else None
    return kind or ("PVOL" if len(products) > 1 else "SCAN")


def _hand_down_rays(draft: Draft) -> None:
    """An array for rays at the top of the source must follow the rays when they are sorted."""
    for key, value in list(draft.metadata.items()):
        if is_of_rays(key) and all(scan.is_per_ray(value) for scan in draft.scans):
            del draft.metadata[key]
            for scan in draft.scans:
                scan.metadata.setdefault(key, value)


def _stop_leaks(top: views.How, below: Sequence[views.How]) -> None:
    """A sweep whose own value ODIM cannot spell must not inherit the volume's instead."""
    own = (name for how in below for name in how.attributes if name.startswith(FOREIGN))
    for extra in dict.fromkeys(own):
        for name in names_for(extra.removeprefix(FOREIGN)):
            if name in top.attributes:
                value = top.attributes.pop(name)
                for how in below:
                    if name not in how.attributes and extra not in how.attributes:
                        how.attributes[name] = value


def _key_of(finding: Finding) -> str | None:
    name = finding.path.rpartition("/")[2]
    if finding.rule in _IDENTIFIERS:
        return _IDENTIFIERS[finding.rule]
    if finding.rule != "missing":
        return None
    if "/how/" in finding.path:
        return name
    if name == "legend":
        return "CLASS:flag_values"
    return "time_coverage_start" if name.endswith(("date", "time")) else WHERE.get(name)


def _with_fixed_angle(scan: Scan, report: Report) -> Scan:
    held = (scan.azimuth if scan.is_rhi else scan.elevation)[_arranging.real_rays(scan)]
    if np.isfinite(scan.fixed_angle) or not np.isfinite(held).any():
        return scan
    report.note("estimated", scan.path, "it has no fixed angle, so that of its rays is written")
    return replace(scan, fixed_angle=circular_median(held))


def _describe_site(root: views.File, draft: Draft) -> dict[str, Any]:
    """Fills in `what` and `where`, and returns the metadata that is left."""
    metadata = draft.metadata
    for name, key in WHERE.items():
        value = metadata.get(key)
        if key == "longitude" and value is not None and abs(value) > 180:
            value = float(turn(value))
        setattr(root.where, name, value)
        if any(np.ndim(steady(scan.metadata.get(key))) for scan in draft.scans):
            message = (
                f"it varies by ray, but where/{name} has one; the rest is in how/{FOREIGN}{key}"
            )
            draft.report.note("changed", key, message)
    span = draft.span()
    nominal = times.instant_of(str(metadata.get("nominal_time")))
    if nominal is None and span:
        nominal = span[0]
    if nominal is not None:
        root.what.date, root.what.time = stamp(nominal)
    names = {"PLC": metadata.get("site_name"), "CMT": metadata.get("instrument_name")}
    known = {
        key: str(name).replace(",", " ").replace(";", " ") for key, name in names.items() if name
    }
    source = str(metadata.get(SOURCE) or source_of(known))
    root.what.source = source
    identifiers = identifiers_of(source)
    stated = [*_PLACED, *(key for key, value in metadata.items() if _is_calibrations(key, value))]
    if identifiers.get("PLC") == metadata.get("site_name"):
        stated.append("site_name")
    if metadata.get("instrument_name") in (identifiers.get("NOD", identifiers.get("RAD")), None):
        stated.append("instrument_name")
    return {key: value for key, value in metadata.items() if key not in stated}


def _is_calibrations(key: str, value: object) -> bool:
    return key.startswith(CALIBRATION) and np.ndim(value) == 1  # type: ignore[arg-type]


def _own_metadata(dataset: views.Dataset, scan: Scan, draft: Draft) -> dict[str, Any]:
    """Fills in the sweep's own position, and returns the metadata that is left."""
    keys = [key for key, value in draft.metadata.items() if _is_calibrations(key, value)]
    found = {key: draft.value(key, scan) for key in keys} | scan.metadata
    for name, key in WHERE.items():
        value = steady(found.get(key))
        if value is not None and not np.ndim(value):
            del found[key]
            if np.isfinite(value) and not same(value, draft.metadata.get(key)):
                is_east = key == "longitude" and abs(value) > 180
                setattr(dataset.where, name, float(turn(value) if is_east else value))
    of_fields = (f"{name}_{key}" for name in draft.by_name() for key in nested_of(name, scan))
    placed = {*_PLACED_BY_SWEEP, *of_fields}
    return {key: value for key, value in found.items() if key not in placed}
