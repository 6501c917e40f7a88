"""What followed from an update must stay when the same volume, changed further, comes again.

Raising every ray of a sweep raises its fixed angle in the file, but not in the user's volume.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert.draft import steady
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Sweep, Volume

Followed = tuple[str, str, str]
"""A name, its value in the user's volume, and its value in the file."""

_ANGLES = ("fixed_angle", "azimuth", "elevation")


def _differing(given: Volume | Sweep, held: Volume | Sweep) -> Iterator[tuple[Followed, Any]]:
    pairs = {key: (value, held.metadata.get(key)) for key, value in given.metadata.items()}
    # It counts the rows of its own volume, and is placed among the file's on comparing.
    pairs.pop("first_ray", None)
    pairs |= {n: (getattr(given, n), getattr(held, n)) for n in _ANGLES if isinstance(held, Sweep)}
    for name, both in pairs.items():
        one, other = (steady(np.asarray(own)) for own in both)
        if not np.ndim(one) and not np.ndim(other) and str(one) != str(other):
            yield (name, str(one), str(other)), both[1]


def followed(given: Volume, changes: Changes, now: Volume) -> set[Followed]:
    """Where the file now differs from `given`, although `given` had asked for no change."""
    found = {key for key, _ in _differing(given, now) if key[0] not in changes.settings}
    if len(given.sweeps) == len(changes.sweeps) == len(now.sweeps):
        for own, wanted, held in zip(given.sweeps, changes.sweeps, now.sweeps, strict=True):
            if isinstance(wanted, SweepChanges):
                asked = {key[0] for key, _ in _differing(own, wanted.old)}
                found |= {key for key, _ in _differing(own, held) if key[0] not in asked}
    return found


def caught_up(
    given: Volume, old: Volume, partners: Sequence[int | None], known: Collection[Followed]
) -> Volume:
    """`given`, with the file's values wherever those followed from the last update."""

    def brought(own: Any, held: Any) -> dict[str, Any]:
        found = {key[0]: value for key, value in _differing(own, held) if key in known}
        angles = {name: found.pop(name) for name in _ANGLES if name in found}
        return {**angles, "metadata": own.metadata | found}

    if not known:
        return given
    sweeps = [
        sweep if index is None else replace(sweep, **brought(sweep, old.sweeps[index]))
        for sweep, index in zip(given.sweeps, partners, strict=True)
    ]
    return replace(given, sweeps=sweeps, **brought(given, old))
