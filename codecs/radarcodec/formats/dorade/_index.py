"""What a DORADE file says of its own layout: its size, its key tables and its table of rays."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec._document.base import Document
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.dorade._headers import Headers, known
from radarcodec.formats.dorade._rays import Column, Rays
from radarcodec_generated.dorade import enums, records

_KEYED: dict[int, Any] = {
    enums.KeyTableType.BY_ROTATION: records.RotationTable,
    enums.KeyTableType.EDIT_HISTORY: records.EditHistory,
}
_OF_A_RAY = ("ray", "platform", "field_data", "radar_status")
# Writers differ by this much in which corrections they add to an angle of the table.
_SAME_DEGREES = 0.05


class Fault(NamedTuple):
    record: Any
    name: str
    true: Any


def reindex(root: records.File, built: Document[Any]) -> bool:
    mends = list(faults(root, built))
    for record, name, true in mends:
        setattr(record, name, true)
    return bool(mends)


def faults(root: records.File, document: Document[Any]) -> Iterator[Fault]:
    """The fields of `root` that are untrue of `document`, which was built from it."""
    tables = Tables(document)
    rays, headers = Rays(tables), Headers(root)
    counts = np.bincount(rays.info_of + 1, minlength=len(rays.infos) + 1)[1:].tolist()
    wanted = []
    if counts != rays.infos["num_rays"].tolist():
        infos = [block for block in root.blocks if isinstance(block, records.SweepInfo)]
        wanted += [Fault(info, "num_rays", own) for info, own in zip(infos, counts, strict=True)]
    if (super_sweep := headers.super_sweep) is not None:
        wanted.append(Fault(super_sweep, "sizeof_file", len(document.to_bytes())))
        wanted += _key_tables(super_sweep.extension, tables)
    yield from (own for own in wanted if getattr(own.record, own.name) != own.true)
    if len(tables[records.RotationTable]) == 1 and headers.sensor is not None:
        table = next(own for own in reversed(root.blocks) if isinstance(own, records.RotationTable))
        angles = _angles(rays, headers)
        turns_with_platform = (
            headers.is_mobile and headers.sensor.scan_mode != enums.ScanMode.AIRBORNE
        )
        if turns_with_platform and len(angles) == len(table.entries):
            # Writers differ in whether these count from the bow or from north.
            angles = np.nan_to_num(known([entry.rotation_angle for entry in table.entries]))
        yield from _rotation_table(table, angles, rays.table.start, _sizes(tables, rays))


def _key_tables(extension: records.SuperSweepExtension | None, tables: Tables) -> Iterator[Fault]:
    for key in extension.key_tables[: max(extension.num_key_tables, 0)] if extension else ():
        if key.table_type in _KEYED and len(blocks := tables[_KEYED[key.table_type]]):
            yield Fault(key, "offset", int(blocks.start[-1]))
            yield Fault(key, "size", int(blocks["nbytes"][-1]))
        elif key.table_type in _KEYED and not tables.root.trailing:
            yield from (Fault(key, name, 0) for name in ("offset", "size", "table_type"))


def _sizes(tables: Tables, rays: Rays) -> NDArray[np.int64]:
    """Each ray reaches to the end of its last block."""
    ends = np.append(rays.table.start, 0)
    for table in (tables[name] for name in _OF_A_RAY):
        owner = rays.table.start.searchsorted(table.start, "right") - 1
        np.maximum.at(ends, owner, table.start + table["nbytes"])
    return np.asarray(ends[:-1] - rays.table.start)


def _angles(rays: Rays, headers: Headers) -> Column:
    """Where Solo draws each ray: clockwise from north, or in a vertical plane from the zenith."""

    def corrected(angles: Column, name: str) -> Column:
        return angles + np.nan_to_num(known(getattr(headers.corrections, name, 0)))

    angles = corrected(known(rays.table["azimuth"]), "azimuth_corr")
    if headers.sensor.scan_mode == enums.ScanMode.RHI:
        angles = 90 - corrected(known(rays.table["elevation"]), "elevation_corr")
    elif headers.sensor.scan_mode == enums.ScanMode.AIRBORNE and len(rays.platforms):
        angles = corrected(rays.of_platform("rotation_angle"), "rot_angle_corr")
        angles += np.nan_to_num(rays.of_platform("roll"))
    return np.nan_to_num(angles) % 360


def _rotation_table(
    table: records.RotationTable, angles: Column, offsets: NDArray[Any], sizes: NDArray[Any]
) -> Iterator[Fault]:
    stated = np.nan_to_num(known([entry.rotation_angle for entry in table.entries]))
    if (
        len(stated) == len(angles)
        and (abs((stated - angles + 180) % 360 - 180) < _SAME_DEGREES).all()
    ):
        angles = stated
    elif slots := len(table.ray_at_angle):
        lookup = np.full(slots, -1, np.int32)
        lookup[(angles * slots / 360).astype(int) % slots] = np.arange(len(angles))
        yield Fault(table, "ray_at_angle", lookup)
    rows = list(zip(angles.tolist(), offsets.tolist(), sizes.tolist(), strict=True))
    if angles is not stated or [row[1:] for row in rows] != [
        (e.offset, e.size) for e in table.entries
    ]:
        entries = [records.RotationEntry(rotation_angle=a, offset=o, size=s) for a, o, s in rows]
        yield Fault(table, "entries", entries)
