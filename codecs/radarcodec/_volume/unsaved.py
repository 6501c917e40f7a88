"""Noticing that a volume was changed, so that saving its document can warn of it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np

from radarcodec._volume.settings import same

AsRead = dict[str, tuple[Any, Any]]
"""Each dictionary or list of a volume or sweep, with a copy of it as it was made."""

# More would keep the arrays of a long tape's volumes in memory.
_MOST_VOLUMES = 4


def note_as_read(owner: object, **parts: Any) -> None:
    for name, part in parts.items():
        as_read(owner)[name] = (part, part.copy() if isinstance(part, dict | list) else None)


def as_read(owner: object) -> AsRead:
    found: AsRead = vars(owner).setdefault("_as_read", {})
    return found


class HandedOut:
    """A document's latest volumes. It holds their parts, since a volume holds its document."""

    def __init__(self) -> None:
        self._volumes: deque[AsRead] = deque(maxlen=_MOST_VOLUMES)
        self.was_replaced = False

    def add(self, volume: object) -> None:
        self._volumes.append(as_read(volume))

    def add_anew(self, volume: Any) -> None:
        """Watch for what is changed from now on."""
        note_as_read(volume, sweeps=volume.sweeps, metadata=volume.metadata)
        as_read(volume)["sweeps"] = (volume.sweeps, list(volume.sweeps))
        for sweep in volume.sweeps:
            note_as_read(sweep, fields=sweep.fields, metadata=sweep.metadata)
        self.add(volume)

    @contextmanager
    def looking_away(self) -> Iterator[None]:
        """For volumes that no user gets, which must not push out those that one has."""
        watched = self._volumes.copy()
        try:
            yield
        finally:
            self._volumes = watched

    def forget(self) -> None:
        self._volumes.clear()
        self.was_replaced = False

    @property
    def has_changes(self) -> bool:
        return self.was_replaced or any(map(_has_changed, self._volumes))

    def __reduce__(self) -> tuple[Any, ...]:
        return HandedOut, ()


def _has_changed(parts: AsRead) -> bool:
    for name, (now, then) in parts.items():
        if name == "sweeps":
            made: Any = getattr(now, "_as_made", now) if then is None else then
            if list(now) != list(made) or any(_has_changed(as_read(sweep)) for sweep in now):
                return True
        elif then is not None and not _alike(now, then):
            return True
    return False


def _alike(now: Mapping[str, Any], then: Mapping[str, Any]) -> bool:
    return now.keys() == then.keys() and all(
        now[key] is then[key] or (np.isscalar(now[key]) and same(now[key], then[key]))
        for key in now
    )
