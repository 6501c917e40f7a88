"""Which fields fit on the one range axis of a Radar, without any gate moving."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from radarcodec._bridges.pyart.memory import Placed
from radarcodec._bridges.xarray.grids import SAME_METRES, grids_of
from radarcodec._volume import Field
from radarcodec._volume.field import MemoryField
from radarcodec.runtime.errors import RadarCodecError


@dataclass(frozen=True)
class Placing:
    range: NDArray[np.float64]
    sweeps: dict[int, list[Placed]]
    problems: list[str]


def place(chosen: Mapping[int, Mapping[str, Field]]) -> Placing:
    """The gates are those that most fields of the first sweep have."""
    problems: dict[str, dict[int, list[str]]] = {}
    copies: dict[str, tuple[int, str, Field, NDArray[np.bool_]]] = {}
    ranges = {}
    for index, fields in chosen.items():
        for key, own in fields.items():
            if own._dtypes[1].kind == "c":
                problems.setdefault(_COMPLEX, {}).setdefault(index, []).append(key)
            elif all(own.shape):
                ranges[f"{index}/{key}"], rays = _usual_ranges(own)
                copies[f"{index}/{key}"] = index, key, own, rays
    if not copies:
        raise RadarCodecError("there is nothing for a Radar: no sweep has gates of real numbers")
    first = next(iter(copies.values()))[0]
    grid = max(grids_of(ranges), key=lambda own: sum(copies[n][0] == first for n in own.first))
    sweeps: dict[int, list[Placed]] = {}
    for name, (index, key, own, rays) in copies.items():
        if name in grid.first:
            placed = Placed(key, MemoryField.copy_of(own), grid.first[name], rays)
            sweeps.setdefault(index, []).append(placed)
        if name not in grid.first or not rays.all():
            problem = _OTHER_RAYS if name in grid.first else _OTHER_GATES
            problems.setdefault(problem, {}).setdefault(index, []).append(key)
    told = [message for kind, where in problems.items() for message in _messages(kind, where)]
    return Placing(np.array(grid.range, np.float64), sweeps, told)


_COMPLEX = "a Radar holds real numbers, so it leaves out {what}; use to_xarray()"
_OTHER_GATES = (
    "a Radar has one set of gates, so it leaves out {what}, whose gates lie elsewhere; "
    "make another Radar with to_pyart(sweeps={sweeps}, fields={fields})"
)
_OTHER_RAYS = (
    "a Radar has one set of gates, so it masks the rays of {what} whose gates lie elsewhere; "
    "use to_xarray()"
)


def _messages(problem: str, where: Mapping[int, list[str]]) -> Iterator[str]:
    alike: dict[tuple[str, ...], list[int]] = {}
    for index, keys in where.items():
        alike.setdefault(tuple(sorted(keys)), []).append(index)
    for fields, sweeps in alike.items():
        what = f"{', '.join(fields)} in sweeps {sweeps}"
        yield problem.format(what=what, sweeps=sweeps, fields=list(fields))


def _usual_ranges(field: Field) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """Those that most rays have, and which rays these are."""
    centres = np.asarray(field.range, np.float64)
    if centres.ndim == 1:
        return centres, np.ones(field.shape[0], bool)
    rows, counts = np.unique(centres, axis=0, return_counts=True)
    usual = rows[counts.argmax()]
    return usual, np.isclose(centres, usual, rtol=0, atol=SAME_METRES, equal_nan=True).all(axis=1)
