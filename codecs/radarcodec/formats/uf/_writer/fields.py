"""Which fields each ray gets, how long and on what scale.

Py-ART takes fields by their position, and their lengths and scales from the first ray. xradar wants
one length in a sweep. So every ray has every field, and short ones are filled up.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert import ranges
from radarcodec._convert.draft import Draft, Scan
from radarcodec._convert.gates import Gates
from radarcodec._convert.quantising import Grid, Limits, grid_for
from radarcodec.formats.uf._program_habits import OUR_QUANTITIES
from radarcodec.formats.uf._writer.field_names import Key, codes_for, key_of
from radarcodec_generated.uf import records

MISSING = records.MandatoryHeader().missing_value
MOST = 32767
LIMITS = Limits(lowest=MISSING + 1, highest=MOST, scale=MOST, zero=0)
# Other readers take a record's length as signed. These leave room for the headers.
RECORD_WORDS, _HEADER_WORDS = 32_000, 32
# Nyquist velocities that differ by less are the same: most files hold them in float32.
_BLUR = 1e-6


@dataclass(frozen=True, kw_only=True)
class Column:
    """One field of one sweep, as it is written. It has no `gates` if it only holds a place."""

    code: str
    gates: Gates | None
    grid: Grid
    width: int
    first: NDArray[np.float64]
    step: NDArray[np.float64]
    """With `first`, in whole metres for each ray."""

    @property
    def has_nyquist(self) -> bool:
        return has_nyquist(self.code)

    def lies_as(self, other: Column) -> bool:
        return np.array_equal(self.first, other.first) and np.array_equal(self.step, other.step)


def has_nyquist(code: str) -> bool:
    is_velocity = code in OUR_QUANTITIES and OUR_QUANTITIES[code].kind == "velocity"
    return is_velocity or code in ("VL", "VS")


def arranged(draft: Draft) -> list[list[Column]]:
    """The columns of each sweep."""
    codes = codes_for(draft)
    grids = grids_for(draft, codes)
    sweeps = [
        [
            column_of(scan, gates, codes[key_of(gates)], grids[id(gates)], draft)
            for gates in scan.fields
        ]
        for scan in draft.scans
    ]
    filled = _filled(sweeps)
    if any(len(record_groups(columns)) > 1 for columns in filled):
        return sweeps  # Other readers cannot join the records of a ray anyway.
    for scan, columns in zip(draft.scans, filled, strict=True):
        for column in columns:
            if column.gates is None:
                message = f"it gets an empty field {column.code}, so that all rays are alike"
                draft.report.note("padded", scan.path, message)
            elif column.width > column.gates.codes.shape[1]:
                message = "its rays are lengthened with missing gates"
                draft.report.note("padded", column.gates.name, message)
    return filled


def field_words(gates: int) -> int:
    return gates + _HEADER_WORDS


def record_groups(columns: Sequence[Column]) -> list[list[int]]:
    """The columns of each record of a ray."""
    groups: list[list[int]] = []
    words = RECORD_WORDS
    for index, column in enumerate(columns):
        size = field_words(column.width)
        if words + size > RECORD_WORDS:
            groups.append([])
            words = 0
        groups[-1].append(index)
        words += size
    return groups


def column_of(scan: Scan, gates: Gates, code: str, grid: Grid, draft: Draft) -> Column:
    first, step = (np.broadcast_to(value, scan.count) for value in ranges.spacing(gates.range))
    first, step = np.rint(first), np.maximum(np.rint(step), 1)
    alike = slice(None) if gates.range.ndim == 2 else 0
    ranges.report_shift(gates, first[alike], step[alike], draft.report)
    width = gates.codes.shape[1]
    return Column(code=code, gates=gates, grid=grid, width=width, first=first, step=step)


def _filled(sweeps: Sequence[Sequence[Column]]) -> list[list[Column]]:
    grids: dict[str, Grid] = {}
    for column in (column for columns in sweeps for column in columns):
        grids.setdefault(column.code, column.grid)
    filled = []
    for columns in sweeps:
        own = {column.code: column for column in columns}
        empty = replace(columns[0], gates=None)
        every = [own.get(code) or replace(empty, code=code, grid=grids[code]) for code in grids]
        filled.append(_evened(every))
    longest = [max(column.width for column in alike) for alike in zip(*filled, strict=True)]
    filled[0] = _evened([replace(c, width=n) for c, n in zip(filled[0], longest, strict=True)])
    return filled


def _evened(columns: Sequence[Column]) -> list[Column]:
    return [
        replace(column, width=max(other.width for other in columns if other.lies_as(column)))
        for column in columns
    ]


def grids_for(draft: Draft, codes: Mapping[Key, str]) -> dict[int, Grid]:
    """One scale for all sweeps, unless that costs precision."""
    grids: dict[int, Grid] = {}
    for key, code in codes.items():
        found = [(scan, g) for scan in draft.scans for g in scan.fields if key_of(g) == key]
        parts = [gates for _, gates in found]
        speeds = np.empty(0)
        if has_nyquist(code):
            given = [draft.per_ray("nyquist_velocity", scan, gates) for scan, gates in found]
            given += [draft.per_ray("nyquist_velocity", scan) for scan in draft.scans]
            speeds = np.unique(np.concatenate(given))
            speeds = speeds[(speeds > 0) & (speeds <= MOST)]
        shared = _grid(parts, speeds)
        own = [] if shared.is_exact else [_grid([part], speeds) for part in parts]
        is_better = own and all(grid.is_exact for grid in own)
        grids |= {id(part): own[i] if is_better else shared for i, part in enumerate(parts)}
    return grids


def _grid(parts: Sequence[Gates], speeds: NDArray[np.float64]) -> Grid:
    """The Nyquist velocity is stored on its field's scale, which must be fine enough for both."""
    if not speeds.size:
        return grid_for(parts, LIMITS)
    limits = replace(LIMITS, scale=min(int(MOST / speeds[-1]), MOST))
    grid = grid_for(parts, limits)
    values = np.abs(np.concatenate([part.decode(part.valid) for part in parts]))
    finest = min(
        limits.scale, int(MOST / max(float(values[np.isfinite(values)].max(initial=0)), 1))
    )
    scales = np.arange(grid.scale, finest + 1, grid.scale)
    if not grid.is_exact or not scales.size:
        return grid
    # A few speeds stand for the many of a radar whose PRF wanders.
    some = speeds[:: max(len(speeds) // 50, 1), None]
    error = np.abs(np.rint(some * scales) / scales / some - 1).max(axis=0)
    return replace(grid, scale=int(scales[np.maximum(error, _BLUR).argmin()]))
