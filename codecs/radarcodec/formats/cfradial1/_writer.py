"""A Volume as CfRadial 1, in which the rays of all sweeps share each variable."""

from __future__ import annotations

from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert import ranges
from radarcodec._convert.draft import Draft, steady
from radarcodec._convert.gates import NOT_SCANNED
from radarcodec._volume.settings import BY_SWEEP, POSITION, same
from radarcodec.formats._cfradial.writer import fields as field_writing
from radarcodec.formats._cfradial.writer import metadata as metadata_writing
from radarcodec.formats._cfradial.writer import other_readers
from radarcodec.formats._cfradial.writer import times as time_writing
from radarcodec.formats._cfradial.writer.metadata import joined, put, put_column, put_constant
from radarcodec.formats._cfradial.writer.packing import in_one_packing
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION
from radarcodec_generated.cfradial1 import views


def encode(
    draft: Draft,
    container: str = "netcdf4",
    compression: int = USUAL_COMPRESSION,
    keep_order: bool = False,
) -> Any:
    return build(draft, views, None, compression, keep_order)


def build(
    draft: Draft, classes: ModuleType, version: str | None, compression: int, keep_order: bool
) -> Any:
    """`classes` are the views of CfRadial 1, or of a profile of it."""
    report = draft.report
    metadata_writing.take_over(draft)
    is_dated = time_writing.give_times(draft)
    scans = field_writing.split_by_geometry(draft)
    draft.scans = scans = scans if keep_order else other_readers.in_order_of_time(scans, report)
    root = classes.File(spec_version=version)
    counts = np.array([scan.count for scan in scans])
    widths = np.array([scan.fields[0].codes.shape[1] for scan in scans])
    left = metadata_writing.begin(draft, root)
    origin = time_writing.write_coverage(root, scans, is_dated)
    root.time = time_writing.time_variable(classes.Time, scans, origin)
    time_writing.mark_unknown_times(root, scans)
    root.sweep_mode = [scan.mode for scan in scans]
    root.fixed_angle = [scan.fixed_angle for scan in scans]
    root.range = _ranges(draft, int(widths.max()))
    root.azimuth = np.concatenate([scan.azimuth for scan in scans])
    root.elevation = np.concatenate([scan.elevation for scan in scans])
    root.sweep_start_ray_index = np.cumsum(counts) - counts
    root.sweep_end_ray_index = np.cumsum(counts) - 1
    if other_readers.is_ragged(scans):
        root.ray_n_gates = np.repeat(widths, counts)
    other_readers.warn_of_misreading(scans, len(root.range.shape) > 1, report)
    _add_fields(root, draft, compression)
    _add_metadata(root, draft, left)
    return root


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
            if values is not None and put(root, item, key, values, draft):
                continue
        elif item and is_own and general is None and key not in root.attributes:
            # What every sweep says alike holds for the volume. What one lacks cannot.
            stated = [steady(scan.metadata.get(key)) for scan in scans]
            general = None if any(value is None for value in stated) else stated[0]
            is_own = not all(same(value, general) for value in stated)
        if general is not None and not (
            item and axis not in ("time", "sweep") and put(root, item, key, general, draft)
        ):
            put_constant(root, key, general, draft)
        if is_own:
            per_ray = any(np.ndim(steady(scan.metadata.get(key))) for scan in scans)
            values = joined(key, scans, None, per_ray)
            name = key + BY_SWEEP if key in root._layout.by_accessor else key
            put_column(root, name, values, "time" if per_ray else "sweep", draft)


def _add_fields(root: Any, draft: Draft, level: int) -> None:
    report, is_ragged = draft.report, other_readers.is_ragged(draft.scans)
    field_writing.keep_meanings_apart(draft)
    names = field_writing.variable_names(
        draft, [*root.members, *root._layout.members, *root.dimensions]
    )
    dimensions = ("n_points",) if is_ragged else ("time", "range")
    linked = field_writing.links(draft, names)
    writer = field_writing.FieldWriter(root, names, linked, dimensions, level, report)
    for name, parts in draft.by_name().items():
        is_partial = len(parts) < len(draft.scans)
        if is_partial:
            report.note("padded", name, "it is marked as not scanned in the sweeps that lack it")
        field_writing.report_differences(parts, report)
        packed = in_one_packing(parts, report, False, [NOT_SCANNED] * is_partial)
        parts = packed.parts
        waiting, blocks = iter(parts), []
        for scan in draft.scans:
            if any(gates.name == name for gates in scan.fields):
                block = next(waiting).codes
            else:
                fill = parts[0].codes.dtype.type(parts[0].special[NOT_SCANNED])
                block = np.full(scan.fields[0].codes.shape, fill)
            blocks.append(block.ravel() if is_ragged else block)
        writer.add(parts[0], np.concatenate(blocks), packed)
