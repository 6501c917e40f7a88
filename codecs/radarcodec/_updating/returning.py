"""Completing a volume that went through another library, which may have held only a part of it.

A field or sweep leaves the file only if the library was given it and has not given it back.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.pairing import BLUR
from radarcodec._volume import Field, Fields, Sweep, Volume
from radarcodec._volume.angles import turn
from radarcodec._volume.field import MemoryField
from radarcodec._volume.returned import Outline, Returned
from radarcodec._volume.settings import same
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.quantities import UNKNOWN
from radarcodec_generated.quantities import QUANTITIES

_FIND_THE_REST = "write it to a new file with rc.write"


def as_handed_out(new: Volume) -> Sequence[Sweep]:
    """The sweeps by which to find partners, whatever was done to them since."""
    if not isinstance(new, Returned):
        return new.sweeps
    return [outline or sweep for outline, sweep in zip(new.outlines, new.sweeps, strict=True)]


def completed(
    old: Volume, new: Returned, partners: list[int | None]
) -> tuple[Volume, list[int | None]]:
    placed: list[tuple[int | None, Sweep]] = []
    for sweep, outline, index in zip(new.sweeps, new.outlines, partners, strict=True):
        if outline is not None and outline.is_reindexed:
            problem = "reindex_angle has moved, repeated or left out rays"
            raise RadarCodecError(f"{problem}; open the file without it, or {_FIND_THE_REST}")
        if index is None and outline is None:
            taken = {*partners, *(place for place, _ in placed)}
            free = (place for place in range(len(old.sweeps)) if place not in taken)
            index = next((at for at in free if _rows(old.sweeps[at], sweep) is not None), None)
        if index is not None:
            sweep = _with_the_rest(old.sweeps[index], sweep, outline, f"sweeps[{index}]")
        placed.append((index, sweep))
    for index, sweep in enumerate(old.sweeps):
        is_removed = any(_has_rays_of(sweep, outline) for outline in new.removed)
        if not is_removed and all(index != place for place, _ in placed):
            earlier = (at for at, (p, _) in enumerate(placed, 1) if p is not None and p < index)
            placed.insert(max(earlier, default=0), (index, sweep))
    return replace(new, sweeps=[sweep for _, sweep in placed]), [place for place, _ in placed]


def _has_rays_of(sweep: Sweep, outline: Outline) -> bool:
    is_alike = all(same(getattr(sweep, name), getattr(outline, name)) for name in BLUR)
    return is_alike and set(outline.fields) <= set(sweep.fields)


def _with_the_rest(old: Sweep, new: Sweep, outline: Outline | None, path: str) -> Sweep:
    keys = {**_keys_by_quantity(old, new, outline), **(outline.handed if outline else {})}
    given = {keys.get(name, name): own for name, own in new.fields.items()}
    removed = set(outline.handed.values() if outline else ()) - given.keys()
    fields = {name: own for name, own in old.fields.items() if name not in removed}
    if len(new.azimuth) == len(old.azimuth):
        return replace(new, fields=Fields(fields | given))
    if (rows := _rows(old, new)) is None:
        problem = f"its {len(new.azimuth)} rays are not among the file's {len(old.azimuth)}"
        raise RadarCodecError(f"{problem}; {_FIND_THE_REST}", path=path)
    fields |= {name: _on_all_rays(own, rows, old, name) for name, own in given.items()}
    metadata = {key: own for key, own in new.metadata.items() if not np.ndim(own)}
    return replace(
        old, mode=new.mode, fixed_angle=new.fixed_angle, fields=Fields(fields), metadata=metadata
    )


def _keys_by_quantity(old: Sweep, new: Sweep, outline: Outline | None) -> dict[str, str]:
    """Another reader has its own names, and an earlier update may have renamed a new field."""
    keys: dict[str, str] = {}
    taken = {*new.fields, *(outline.fields if outline else ())}
    for name, own in new.fields.items():
        free = [key for key in old.fields if key not in taken and key not in keys.values()]
        twins = [key for key in free if own.quantity and old.fields[key].quantity == own.quantity]
        if outline and not twins:
            # A format may have no way to say that a velocity is dealiased.
            twins = [key for key in free if _kind(own) and _kind(old.fields[key]) == _kind(own)]
        # A corrected field is not the file's measured one under another name.
        is_corrected = not outline and own._identity is not None and own._identity.is_corrected
        if name not in old.fields and len(twins) == 1 and not is_corrected:
            keys[name] = twins[0]
    return keys


def _kind(field: Field) -> str:
    return QUANTITIES.get(field.quantity or "", UNKNOWN).kind


def _rows(old: Sweep, new: Sweep) -> NDArray[np.intp] | None:
    """The file's row of each ray, if they are some of its rays and have not moved."""
    if not 0 < len(new.azimuth) < len(old.azimuth):
        return None
    before, after = (np.asarray(own.time, "M8[us]") for own in (old, new))
    apart = {
        "time": (after[:, None] - before) / np.timedelta64(1, "s"),
        "azimuth": turn(new.azimuth[:, None] - old.azimuth),
        "elevation": turn(new.elevation[:, None] - old.elevation),
    }
    is_same = ~np.any([np.abs(apart[name]) > blur for name, blur in BLUR.items()], axis=0)
    rows: NDArray[np.intp] = is_same.argmax(axis=1)
    return rows if is_same.any(axis=1).all() and len(np.unique(rows)) == len(rows) else None


def _on_all_rays(new: Field, rows: NDArray[np.intp], sweep: Sweep, name: str) -> Field:
    """The other rays are as in the file, or not scanned if the field is new."""
    given, centres = new.values(), np.asarray(new.range)
    if centres.ndim == 2:
        problem = "it lacks some rays, and its ranges differ by ray"
        raise RadarCodecError(f"{problem}; {_FIND_THE_REST}", path=name)
    values = np.full((len(sweep.azimuth), len(centres)), np.nan, np.result_type(given, "f4"))
    reasons = {"not_scanned": np.ones(values.shape, bool)}
    if name in sweep.fields:
        old = sweep.fields[name]
        gates = np.abs(centres[:, None] - np.atleast_2d(old.range)[0]).argmin(axis=0)
        if not np.allclose(centres[gates], old.range, rtol=1e-6, atol=1e-3):
            problem = "it lacks some rays, and has other gates than the file"
            raise RadarCodecError(f"{problem}; {_FIND_THE_REST}", path=name)
        values[:, gates], reasons["not_scanned"][:, gates] = old.values(), False
        for why, mask in old.missing().items():
            reasons.setdefault(why, np.zeros(values.shape, bool))[:, gates] = mask
    values[rows], stated = given, new.missing()
    for why in {**reasons, **stated}:
        reasons.setdefault(why, np.zeros(values.shape, bool))[rows] = stated.get(why, False)
    made = MemoryField(
        name,
        values,
        centres,
        quantity=new.quantity,
        units=new.units,
        reasons=reasons,
        details=new._details(),
    )
    made._identity = new._identity
    return made
