"""A Volume as CfRadial 1, in which the rays of all sweeps share each variable."""

from __future__ import annotations

from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._writing import ranges
from radarcodec._writing.gates import NOT_SCANNED
from radarcodec._writing.report import Report
from radarcodec._writing.scans import BY_SWEEP, POSITION, Draft, Scan, same, steady
from radarcodec._writing.trees import compressed, finish
from radarcodec.formats._cfradial import field_writing, metadata_writing
from radarcodec.formats._cfradial.metadata_writing import joined, put, put_attribute, put_column
from radarcodec.runtime.tree.nodes import USUAL_COMPRESSION
from radarcodec_generated.cfradial1 import views


def encode(
    draft: Draft,
    container: str = "netcdf4",
    compression: int = USUAL_COMPRESSION,
    keep_order: bool = False,
) -> bytes:
    root = build(draft, views, None, compression, keep_order)
    return finish(draft, root, "cfradial1", metadata_writing.key_of, container=container)


def build(
    draft: Draft, classes: ModuleType, version: str | None, compression: int, keep_order: bool
) -> Any:
    """`classes` are the views of CfRadial 1, or of a profile of it."""
    scans = [part for scan in draft.scans for part in ranges.by_geometry(scan, draft.report)]
    draft.scans = scans = scans if keep_order else _in_order_of_time(scans, draft.report)
    root = classes.File(spec_version=version)
    counts = np.array([scan.count for scan in scans])
    widths = np.array([scan.fields[0].codes.shape[1] for scan in scans])
    left, origin = metadata_writing.begin(draft, root)
    root.time = metadata_writing.time_variable(classes.Time, scans, origin)
    root.sweep_mode = [scan.mode for scan in scans]
    root.fixed_angle = [scan.fixed_angle for scan in scans]
    root.range = _ranges(draft, int(widths.max()))
    root.azimuth = np.concatenate([scan.azimuth for scan in scans])
    root.elevation = np.concatenate([scan.elevation for scan in scans])
    root.sweep_start_ray_index = np.cumsum(counts) - counts
    root.sweep_end_ray_index = np.cumsum(counts) - 1
    if is_ragged := widths.min() < widths.max():
        root.ray_n_gates = np.repeat(widths, counts)
    _add_metadata(root, draft, left)
    _add_fields(root, draft, classes, compression, bool(is_ragged))
    return root


def _in_order_of_time(scans: list[Scan], report: Report) -> list[Scan]:
    """As far as xradar needs it. It sorts a file's rays by time before it cuts them into sweeps,
    and leaves n_points as it is, so in any other order it would put values at the wrong angles.
    """
    if any(np.isnat(scan.time).any() for scan in scans):
        return scans
    ordered = sorted(scans, key=lambda scan: scan.time.min())
    if ordered != scans:
        report.note("reordered", "sweeps", "they are put in order of time")
    if len({scan.fields[0].codes.shape[1] for scan in scans}) > 1:
        for index, scan in enumerate(ordered):
            if (np.diff(scan.time) < np.timedelta64(0)).any():
                report.note("reordered", scan.path, "its rays are put in order of time")
                ordered[index] = scan.rows(np.argsort(scan.time, kind="stable"))
    return ordered


def _ranges(draft: Draft, width: int) -> NDArray[np.float64]:
    """One row, or one for each sweep if they differ in start or spacing."""
    rows = [scan.fields[0].range for scan in draft.scans]
    longest = max(rows, key=len)
    if all(ranges.begins(longest, row) for row in rows):
        return longest
    # The steps go on past a short sweep's end, because ranges must increase.
    beyond = [row[-1] + ranges.spacing(row)[1] * np.arange(1, width - len(row) + 1) for row in rows]
    return np.array([np.append(row, more) for row, more in zip(rows, beyond, strict=True)])


def _add_metadata(root: Any, draft: Draft, left: dict[str, Any]) -> None:
    metadata_writing.gather_calibrations(draft, left)
    scans = draft.scans
    for key in dict.fromkeys([*left, *(key for scan in scans for key in scan.metadata)]):
        general = left.get(key)
        item = root._layout.by_accessor.get(key)
        item = item if item and not item.many and item.exists_in(root.spec_version) else None
        is_own = any(key in scan.metadata for scan in scans)
        axis = item.dims[0][0] if item and item.dims and item.dims[0] else ""
        if key in POSITION or key == "altitude_agl":
            moves = (np.ndim(steady(scan.metadata.get(key))) for scan in scans)
            differs = (not same(steady(s.metadata.get(key, general)), general) for s in scans)
            is_own = metadata_writing.is_mobile(draft) or any(moves) or any(differs)
            axis = "time" if is_own else ""
        if item and axis in ("time", "sweep"):
            values = joined(key, scans, general, axis == "time")
            if values is not None and put(root, item, key, values):
                continue
        elif item and is_own and general is None and key not in root.attributes:
            # What every sweep says alike holds for the volume.
            stated = [steady(scan.metadata.get(key)) for scan in scans]
            general = next(value for value in stated if value is not None)
            is_own = not all(same(value, general) for value in stated)
        if general is not None and not (
            item and axis not in ("time", "sweep") and put(root, item, key, general)
        ):
            put_attribute(root, key, general, draft)
        if is_own:
            per_ray = any(np.ndim(steady(scan.metadata.get(key))) for scan in scans)
            values = joined(key, scans, None, per_ray)
            name = key + BY_SWEEP if key in root._layout.by_accessor else key
            put_column(root, name, values, "time" if per_ray else "sweep", draft)


def _add_fields(root: Any, draft: Draft, classes: ModuleType, level: int, is_ragged: bool) -> None:
    report = draft.report
    names = field_writing.variable_names(
        draft, [*root.members, *root._layout.members, *root.dimensions]
    )
    linked = field_writing.links(draft, names)
    for name, parts in draft.by_name().items():
        is_partial = len(parts) < len(draft.scans)
        if is_partial:
            report.note("padded", name, "it is marked as not scanned in the sweeps that lack it")
        parts = field_writing.in_one_packing(parts, report, False, [NOT_SCANNED] * is_partial)
        waiting, blocks = iter(parts), []
        for scan in draft.scans:
            if any(gates.name == name for gates in scan.fields):
                block = next(waiting).codes
            else:
                fill = parts[0].codes.dtype.type(parts[0].special[NOT_SCANNED])
                block = np.full(scan.fields[0].codes.shape, fill)
            blocks.append(block.ravel() if is_ragged else block)
        codes = np.concatenate(blocks)
        variable = classes.Field(codes, dimensions=["n_points"] if is_ragged else ["time", "range"])
        compressed(variable, level, shuffle=codes.itemsize > 1 and codes.dtype.kind != "f")
        field_writing.add_field(root, names[name], variable, parts[0], linked[name], report)
