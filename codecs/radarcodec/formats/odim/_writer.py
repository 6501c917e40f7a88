"""A Volume as ODIM_H5."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._writing import ranges
from radarcodec._writing.gates import BELOW_THRESHOLD, MISSING, NOT_SCANNED, Gates, settle
from radarcodec._writing.records import report_merged_reasons
from radarcodec._writing.report import Report
from radarcodec._writing.scans import (
    CALIBRATION,
    CALIBRATION_INDEX,
    POSITION,
    Draft,
    Scan,
    free_name,
    same,
    steady,
)
from radarcodec._writing.trees import compressed, finish
from radarcodec.formats.odim import _arranging
from radarcodec.formats.odim._arranging import Arranged, stated_edges, turn, typical_step
from radarcodec.formats.odim._describing import describe
from radarcodec.formats.odim._how import FOREIGN, NATIVE, identifiers_of
from radarcodec.formats.odim._keys import SOURCE, WHERE, source_of
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.tree import times, units
from radarcodec.runtime.tree.nodes import USUAL_COMPRESSION
from radarcodec_generated.odim import views
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.quantities import QUANTITIES

_OBJECTS = {"RHI": "ELEV", "AZIM": "AZIM", "RAY": "RAY"}
_INDEX, _COUNT = f"{NATIVE}scan_index", f"{NATIVE}scan_count"
_PLACED = (*POSITION, SOURCE, "nominal_time", "time_coverage_start")
_PLACED_BY_SWEEP = (*_arranging.EDGES, "first_ray", "time_is_estimated", CALIBRATION_INDEX)
_LINKS = ("is_quality_field", "is_quality", "qualified_variables", "ancillary_variables")


def encode(
    draft: Draft, version: str = SCHEMA.default_version, compression: int = USUAL_COMPRESSION
) -> bytes:
    report = draft.report
    ranges.keep_even(draft)
    parts = [
        _arranging.arrange(_with_fixed_angle(part, report), report)
        for scan in draft.scans
        for part in ranges.by_geometry(scan, report)
    ]
    products = {part.product for part in parts}
    kind = _OBJECTS.get(products.pop()) if len(products) == 1 else None
    root = views.File(spec_version=version)
    root.what.object = kind or ("PVOL" if len(parts) > 1 else "SCAN")
    general = _describe_site(root, draft)
    indexes = [part.scan.metadata.get(_INDEX, general.get(_INDEX)) for part in parts]
    if None in indexes or (len(set(indexes)) < len(parts) == len(draft.scans)):
        indexes = list(range(1, len(parts) + 1))
    general.pop(_INDEX, None)
    general.setdefault(_COUNT, max(len(parts), *(float(index or 0) for index in indexes)))
    describe(root.how, general, report)
    names = _quantities(draft, version)
    root.datasets = [views.Dataset() for _ in parts]
    for dataset, part, index in zip(root.datasets, parts, indexes, strict=True):
        _place_rays(dataset, part, draft)
        describe(
            dataset.how, _own_metadata(part.scan, draft) | {_INDEX: index}, report, part.scan.count
        )
        _add_fields(dataset, part.scan, names, report, compression)
    return finish(draft, root, "odim", _key_of)


def _key_of(finding: Finding) -> str | None:
    name = finding.path.rpartition("/")[2]
    if finding.rule == "source_node":
        return "NOD"
    if finding.rule != "missing":
        return None
    if "/how/" in finding.path:
        return name
    if name == "legend":
        return "CLASS:flag_values"
    return "time_coverage_start" if name.endswith(("date", "time")) else WHERE.get(name)


def _with_fixed_angle(scan: Scan, report: Report) -> Scan:
    held = scan.azimuth if scan.is_rhi else scan.elevation
    if np.isfinite(scan.fixed_angle) or not np.isfinite(held).any():
        return scan
    report.note("estimated", scan.path, "it has no fixed angle, so that of its rays is written")
    return replace(scan, fixed_angle=float(np.nanmedian(held)))


def _stamp(instant: np.datetime64) -> tuple[str, str]:
    date, _, time = np.datetime_as_string(instant, "s").partition("T")
    return date.replace("-", ""), time.replace(":", "")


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
            draft.report.note("dropped", key, message)
    span = draft.span()
    nominal = times.instant_of(str(metadata.get("nominal_time")))
    if nominal is None and span:
        nominal = span[0]
    if nominal is not None:
        root.what.date, root.what.time = _stamp(nominal)
    names = {"PLC": metadata.get("site_name"), "CMT": metadata.get("instrument_name")}
    known = {
        key: str(name).replace(",", " ").replace(";", " ") for key, name in names.items() if name
    }
    source = str(metadata.get(SOURCE) or source_of(known))
    root.what.source = source
    if not source:
        draft.report.missing("NOD")
    identifiers = identifiers_of(source)
    stated = [*_PLACED, *(key for key, value in metadata.items() if _is_calibrations(key, value))]
    if identifiers.get("PLC") == metadata.get("site_name"):
        stated.append("site_name")
    if metadata.get("instrument_name") in (identifiers.get("NOD", identifiers.get("RAD")), None):
        stated.append("instrument_name")
    return {key: value for key, value in metadata.items() if key not in stated}


def _is_calibrations(key: str, value: object) -> bool:
    return key.startswith(CALIBRATION) and np.ndim(value) == 1  # type: ignore[arg-type]


def _own_metadata(scan: Scan, draft: Draft) -> dict[str, Any]:
    keys = [key for key, value in draft.metadata.items() if _is_calibrations(key, value)]
    found = {key: draft.value(key, scan) for key in keys} | scan.metadata
    if "prt_ratio" in found and "prt" in draft.metadata:
        found.setdefault("prt", draft.metadata["prt"])
    return {
        key: value
        for key, value in found.items()
        if key not in _PLACED_BY_SWEEP
        and not (key in POSITION and same(steady(value), draft.metadata.get(key)))
    }


def _place_rays(dataset: views.Dataset, part: Arranged, draft: Draft) -> None:
    scan, what, where = part.scan, dataset.what, dataset.where
    what.product, where.a1gate = part.product, part.first_ray
    first, step = ranges.spacing(scan.fields[0].range)
    ranges.report_shift(scan.fields[0], first, step, draft.report)
    where.put("rstart", round(float(first - step / 2), 3), "m")
    where.rscale = float(step)
    lift = typical_step(np.diff(scan.elevation)) if scan.is_rhi else 0.0
    elevations = stated_edges(scan, "elevation")
    if elevations is None and not (
        same(steady(scan.elevation), scan.fixed_angle) and not scan.is_rhi
    ):
        elevations = (scan.elevation - lift / 2, scan.elevation + lift / 2)
    angle = scan.fixed_angle if np.isfinite(scan.fixed_angle) else None
    if scan.is_rhi:
        assert elevations is not None
        what.prodname, what.prodpar, where.az_angle = "RHI", angle, angle
        where.put("range", float(scan.fields[0].range[-1] + step / 2), "m")
        where.angles = scan.elevation  # In every version, for Py-ART.
        where.startel, where.stopel = float(elevations[0][0]), float(elevations[1][-1])
    else:
        where.elangle = angle if angle is None or angle <= 270 else angle - 360
    if part.product == "AZIM":
        where.startaz, where.stopaz = part.azimuth_edges[0][0], part.azimuth_edges[1][-1]
    moments = _time_edges(scan, part.first_ray, draft)
    if span := draft.span([scan]):
        seconds = _arranging.seconds_of(scan)
        begun, ended = span
        if np.isfinite(seconds).all():
            half = typical_step(np.diff(np.sort(seconds))) / 2
            ends = np.array([seconds.min() - half, seconds.max() + half])
            ends = np.array([np.min(moments), np.max(moments)]) if moments else ends
            # Outward to whole seconds, but not for the rounding of the rays' own times.
            ends = np.array([np.floor(ends[0] + 1e-3), np.ceil(ends[1] - 1e-3)])
            begun, ended = times.after(times.EPOCH, ends)
        (what.startdate, what.starttime), (what.enddate, what.endtime) = (
            _stamp(begun),
            _stamp(ended),
        )
    _store_edges(dataset.how, scan, part.azimuth_edges, elevations, moments)


Edges = tuple[NDArray[np.float64], NDArray[np.float64]]


def _time_edges(scan: Scan, first_ray: int, draft: Draft) -> Edges | None:
    """None for times that a reader of ODIM has estimated, and will estimate again."""
    seconds = _arranging.seconds_of(scan)
    if np.isnan(seconds).all():
        message = "its rays have no times, so it gets the volume's start"
        draft.report.note("estimated", scan.path, message)
        return None
    half = typical_step(np.diff(np.sort(seconds))) / 2
    if scan.metadata.get("time_is_estimated"):
        order = np.roll(seconds, 0 if scan.is_rhi else -first_ray)
        ends = np.array([order[0] - half, order[-1] + half])
        errors = np.abs([*(ends - np.rint(ends)), *(np.diff(order) - 2 * half)])
        if errors.max() < 1e-3 and not (draft.per_ray("scan_rate", scan) < 0).any():
            return None
    return stated_edges(scan, "time") or (seconds - half, seconds + half)


def _store_edges(
    how: views.How, scan: Scan, azimuths: Edges, elevations: Edges | None, moments: Edges | None
) -> None:
    version = how.spec_version
    if version == "2.0":
        how.attributes["azangles"] = _listed(azimuths)
        if elevations:
            how.attributes["elangles"] = ",".join(map(repr, scan.elevation.tolist()))
        if moments:
            of_day = np.round(np.array(moments) % 86400, 6)
            clock = of_day // 3600 * 10000 + of_day % 3600 // 60 * 100 + of_day % 60
            how.attributes["aztimes"] = _listed((clock[0], clock[1]), "013.6f")
        return
    how.startazA, how.stopazA = azimuths
    if elevations:
        how.startelA, how.stopelA = elevations
    if moments and version >= "2.4":
        how.startT, how.stopT = moments
    elif moments and scan.is_rhi:
        how.startelT, how.stopelT = moments
    elif moments:
        how.startazT, how.stopazT = moments


def _listed(edges: Edges, form: str = ".10g") -> str:
    return ",".join(f"{start:{form}}:{stop:{form}}" for start, stop in zip(*edges, strict=True))


def _quantities(draft: Draft, version: str) -> dict[str, str]:
    """The name of each field in the file. Two fields of one sweep never share one."""
    fields = {gates.name: gates for gates in draft.all_fields() if not _is_quality(gates)}
    names: dict[str, str] = {}
    for gates in sorted(fields.values(), key=lambda gates: gates.name != gates.quantity):
        beside = {
            names.get(other.name, "")
            for scan in draft.scans
            if any(own.name == gates.name for own in scan.fields)
            for other in scan.fields
        }
        row = QUANTITIES.get(gates.quantity or "")
        wanted = row.odim if row else gates.quantity
        term = SCHEMA.term("quantity", wanted, version)
        if row and term and term.versions and version not in term.versions:
            wanted = row.names.get("odim", (wanted,))[0]
        if wanted is None or wanted in beside:
            if wanted:
                message = f"another field is {wanted} already, so it keeps its own name"
                draft.report.note("renamed", gates.name, message)
            # Under a name of ODIM's, it would be read as that quantity.
            wanted = free_name(gates.name, [*beside, *SCHEMA.enums["quantity"].terms])
        names[gates.name] = wanted
        if wanted != gates.name:
            draft.report.note("renamed", gates.name, f"it becomes {wanted}")
    return names


def _is_quality(gates: Gates) -> bool:
    marks = (gates.details.get(name) for name in _LINKS[:2])
    return "true" in map(str.lower, map(str, marks)) and not gates.quantity


def _add_fields(
    dataset: views.Dataset, scan: Scan, names: dict[str, str], report: Report, level: int
) -> None:
    moments = [gates for gates in scan.fields if not _is_quality(gates)]
    qualities = [gates for gates in scan.fields if _is_quality(gates)]
    if not moments:
        moments, qualities = qualities, []
    dataset.layers = [views.Layer() for _ in moments]
    layers = dict(zip((gates.name for gates in moments), dataset.layers, strict=True))
    for gates in moments:
        _fill(layers[gates.name], gates, names.get(gates.name, gates.name), report, level)
    for gates in qualities:
        qualified = [
            other.name
            for other in moments
            if gates.name in str(other.details.get("ancillary_variables", "")).split()
            or other.name in str(gates.details.get("qualified_variables", "")).split()
        ]
        is_own = len(qualified) == 1 and (len(moments) > 1 or gates.name.startswith(qualified[0]))
        owner = layers[qualified[0]] if is_own else dataset
        name = gates.name.removeprefix(f"{qualified[0]}_") if is_own else gates.name
        owner.qualities.append(quality := views.Quality())
        _fill(quality, gates, None if name == quality._name else name, report, level)


def _fill(
    group: views.Layer | views.Quality, gates: Gates, name: str | None, report: Report, level: int
) -> None:
    what, version = group.what, group.spec_version
    is_quality = isinstance(group, views.Quality)
    report_merged_reasons(gates, (NOT_SCANNED, BELOW_THRESHOLD), "nodata", report)
    if gates.special or not is_quality:
        gates = _with_odim_codes(_narrowed(gates))
        what.nodata, what.undetect = gates.special[NOT_SCANNED], gates.special[BELOW_THRESHOLD]
    term, factor = SCHEMA.term("quantity", name, version), 1.0
    if term and term.unit and gates.units and term.unit != gates.units:
        is_length = units.convertible(gates.units, term.unit)
        factor = units.convert(1.0, gates.units, term.unit) if is_length else 1.0
    what.quantity, what.gain, what.offset = name, gates.gain * factor, gates.offset * factor
    group.data = compressed(views.Array(gates.codes), level)
    details = {key: value for key, value in gates.details.items() if key not in _LINKS}
    meanings = str(details.get("flag_meanings", "")).split()
    if len(meanings) == np.size(details.get("flag_values", ())) > 0 and "flag_masks" not in details:
        codes = np.ravel(details["flag_values"])
        if max(len(meaning.encode()) for meaning in meanings) < 64 and (codes % 1 == 0).all():
            group.legend = list(zip(meanings, codes.astype(int).tolist(), strict=True))
            del details["flag_meanings"], details["flag_values"]
    if term is None:
        stated = {"quantity": gates.quantity, "units": gates.units}
        details |= {key: text for key, text in stated.items() if text}
    # A key such as `comment` must not pass for the sweep's.
    own = {key: value for key, value in details.items() if key.startswith(NATIVE)}
    describe(group.how, own, report, len(gates.codes))
    for key in (key for key in details if key not in own):
        describe(group.how, {f"{NATIVE}{FOREIGN}{key}": details[key]}, report)


def _narrowed(gates: Gates) -> Gates:
    """CfRadial has no unsigned types, so it holds ODIM's usual codes in wider ones."""
    dtype = gates.codes.dtype
    if dtype.kind != "i" or dtype.itemsize not in (2, 4) or not gates.special:
        return gates
    low, high = gates.codes.min(), gates.codes.max()
    # netCDF's default fill is special even in a file that never names it.
    special = {r: code for r, code in gates.special.items() if r != MISSING or low <= code <= high}
    ends = [*(special or gates.special).values(), low, high]
    narrow = np.dtype(f"u{dtype.itemsize // 2}")
    if min(ends) < 0 or max(ends) > np.iinfo(narrow).max:
        return gates
    return replace(gates, codes=gates.codes.astype(narrow), special=special or gates.special)


def _with_odim_codes(gates: Gates) -> Gates:
    kept = (NOT_SCANNED, BELOW_THRESHOLD)
    usual = {BELOW_THRESHOLD: 0} if gates.codes.dtype.kind == "u" else {}
    if MISSING in gates.special and NOT_SCANNED not in gates.special:
        special = {NOT_SCANNED if r == MISSING else r: code for r, code in gates.special.items()}
        gates = replace(gates, special=special)
    dtype, special = settle([gates], kept, gates.codes.dtype, usual)
    others = {reason: special[NOT_SCANNED] for reason in gates.special if reason not in kept}
    return gates.recoded(special | others, dtype)
