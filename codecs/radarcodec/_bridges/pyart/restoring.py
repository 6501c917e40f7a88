"""A Radar as a volume: the one that it was made from, with the user's changes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._bridges.pyart import names
from radarcodec._bridges.pyart.memory import Lent, Memory, memory_of
from radarcodec._bridges.pyart.reading import range_of, slices_of, with_fields, without_fields
from radarcodec._bridges.pyart.rereading import reread
from radarcodec._bridges.pyart.restored_fields import Gates, restored_fields
from radarcodec._bridges.xarray.memory import Rays, rows_among
from radarcodec._convert.draft import steady
from radarcodec._volume import Sweep, Volume
from radarcodec._volume.angles import turn
from radarcodec._volume.returned import Outline, Returned
from radarcodec._volume.settings import Settings, same

Rows = NDArray[np.intp]


def restored(radar: Any, document: Any = None) -> Returned:
    now = without_fields(radar)
    memory = memory_of(radar) or (reread(radar, document) if document is not None else None)
    unused = list(memory.sweeps) if memory else []
    pairs = [_taken(sweep, unused) for sweep in now.sweeps]
    if memory is None or not any(pairs):
        sweeps = [
            with_fields(radar, *own) for own in zip(now.sweeps, slices_of(radar), strict=True)
        ]
        return _returned(now, sweeps=sweeps, outlines=[None] * len(sweeps))
    moved = {name: _moved(name, now, memory, pairs) for name in names.POSITION}
    site = {name: _site(name, now, memory, shift) for name, shift in moved.items()}
    sweeps = []
    outlines: list[Outline | None] = []
    for sweep, rays, pair in zip(now.sweeps, slices_of(radar), pairs, strict=True):
        outlines.append(pair[0].outline if pair else None)
        if pair is None:
            sweeps.append(with_fields(radar, sweep, rays))
            continue
        lent, rows = pair
        fields = restored_fields(radar, rays, lent, Gates.of(range_of(radar), memory, lent, rows))
        sweeps.append(replace(_merged(sweep, lent, rows, moved), fields=fields))
    changed = _changed(now.metadata, memory.shown.metadata)
    for sweep in sweeps:
        # A Radar has once what some formats state in each sweep.
        sweep.metadata.update({key: changed[key] for key in changed if key in sweep.metadata})
    return _returned(
        replace(memory.original, **site, metadata=memory.original.metadata | changed),
        sweeps=sweeps,
        outlines=outlines,
        removed=[lent.outline for lent in unused if memory.is_ours],
        new_keys=set(changed),
        read_with=memory.read_with,
    )


def _returned(volume: Volume, **parts: Any) -> Returned:
    kept = (*names.POSITION, "metadata", "_settings", "_origins")
    return Returned(**{name: getattr(volume, name) for name in kept}, **parts)


def _taken(sweep: Sweep, unused: list[Lent]) -> tuple[Lent, Rows] | None:
    """The sweep that this one was, and its row there for each ray. It leaves `unused`."""

    def rays(own: Sweep) -> Rays:
        return Rays(own.azimuth, own.elevation, own.time)

    def has_its_number(lent: Lent) -> bool:
        return same(lent.shown.metadata.get("sweep_number"), sweep.metadata.get("sweep_number"))

    for lent in sorted(unused, key=has_its_number, reverse=True):
        rows = rows_among(rays(lent.shown), rays(sweep))
        if not (rows >= 0).all():
            is_as_long = len(rows) == len(lent.shown.time)
            agreeing = sum(map(same, rays(lent.shown), rays(sweep)))
            if not is_as_long or agreeing < (1 if has_its_number(lent) else len(Rays._fields)):
                continue
            rows = np.arange(len(rows))
        unused.remove(lent)
        return lent, rows
    return None


def _moved(
    name: str, now: Volume, memory: Memory, pairs: list[tuple[Lent, Rows] | None]
) -> float | None:
    """How far the user moved the site; None if there was none to move."""
    if None in (getattr(memory.original, name), getattr(now, name)):
        return None
    sweep, (lent, rows) = next((s, pair) for s, pair in zip(now.sweeps, pairs, strict=True) if pair)
    if name not in lent.shown.metadata:
        return float(getattr(now, name) - (getattr(memory.shown, name) or 0))
    # `extract_sweeps` leaves a few arbitrary positions in place of a platform's track.
    track = np.asarray(lent.shown.metadata[name])[rows]
    return float(np.nan_to_num(sweep.metadata.get(name, track) - track)[0])


def _site(name: str, now: Volume, memory: Memory, shift: float | None) -> Any:
    original, given = getattr(memory.original, name), getattr(now, name)
    if shift is not None:
        return original + shift
    return original if given == getattr(memory.shown, name) else given


def _changed(now: Mapping[str, Any], shown: Mapping[str, Any]) -> dict[str, Any]:
    return {key: own for key, own in now.items() if not same(steady(own), steady(shown.get(key)))}


def _merged(now: Sweep, lent: Lent, rows: Rows, moved: Mapping[str, float | None]) -> Sweep:
    """Angles and times move by as much as the user moved them."""
    original, shown = lent.original, lent.shown

    def picked(metadata: Mapping[str, Any]) -> dict[str, Any]:
        return {
            key: np.asarray(own)[rows] if np.shape(own)[:1] == shown.time.shape else own
            for key, own in metadata.items()
        }

    rays = {}
    for name in Rays._fields:
        was, before, after = (
            getattr(original, name)[rows],
            getattr(shown, name)[rows],
            getattr(now, name),
        )
        shifted = was + (after - before if name == "time" else turn(after - before))
        is_same = (after == before) | ((after != after) & (before != before))
        is_plain = (was == before) | (shifted != shifted)
        rays[name] = np.where(is_same, was, np.where(is_plain, after, shifted))
    metadata = picked(original.metadata)
    metadata |= {name: metadata[name] + by for name, by in moved.items() if by and name in metadata}
    metadata |= _changed(now.metadata, picked(shown.metadata))
    if not same(rows, np.arange(len(original.time))):
        metadata.pop("first_ray", None)
    stated = {
        name: getattr(original if same(getattr(now, name), getattr(shown, name)) else now, name)
        for name in ("mode", "fixed_angle")
    }
    labels = now._settings.labels | original._settings.labels
    settings = Settings(metadata, labels, list(original._settings.findings))
    return Sweep(**stated, **rays, fields={}, metadata=metadata, _settings=settings)
