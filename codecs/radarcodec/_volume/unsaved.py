"""Noticing that a volume was changed, so that saving its document can warn of it."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any
from weakref import WeakKeyDictionary
from zlib import crc32

import numpy as np

from radarcodec._volume.settings import same

AsRead = dict[str, tuple[Any, Any]]
"""Each dictionary or list of a volume or sweep, with a copy of it as it was made."""

Content = Callable[[], bytes | memoryview]

# More would keep the arrays of a long tape's volumes in memory.
_MOST_VOLUMES = 4


def note_as_read(owner: object, **parts: Any) -> None:
    for name, part in parts.items():
        as_read(owner)[name] = (part, part.copy() if isinstance(part, dict | list) else None)


def as_read(owner: object) -> AsRead:
    found: AsRead = vars(owner).setdefault("_as_read", {})
    return found


class HandedOut:
    """A document's volumes, each with its number in the file.

    Of the latest it holds the parts, since those can outlive a volume, which holds its document.
    """

    def __init__(self) -> None:
        self._volumes: deque[tuple[int, AsRead]] = deque(maxlen=_MOST_VOLUMES)
        self._living: WeakKeyDictionary[Any, int] = WeakKeyDictionary()
        self._retired: deque[tuple[Content, int]] = deque(maxlen=_MOST_VOLUMES)
        self.replaced: set[int] = set()
        self.followed: dict[int, Any] = {}
        """What the last update of each volume changed beyond what it was asked to."""

    def add(self, volume: object, number: int) -> None:
        self._volumes.append((number, as_read(volume)))
        self._living[volume] = number

    def note_update(self, volume: Any, number: int) -> None:
        """All that was changed in that volume of the file counts as written."""
        self.replaced.discard(number)
        others = [own for own in self._volumes if own[0] != number]
        self._volumes = deque(others, maxlen=_MOST_VOLUMES)
        self._retired = deque(
            ((own, crc32(own())) for own, _ in self._retired), maxlen=_MOST_VOLUMES
        )
        self.add(volume, number)
        for own in [own for own, at in self._living.items() if at == number]:
            note_as_read(own, metadata=own.metadata)
            as_read(own)["sweeps"] = (own.sweeps, list(own.sweeps))
            for sweep in own.sweeps:
                note_as_read(sweep, fields=sweep.fields, metadata=sweep.metadata)
                for field in _fields_of(sweep):
                    field._is_unsaved = False

    def retire(self, content: Content) -> None:
        """The file as older fields still see it, although the document has another now."""
        self._retired.append((content, crc32(content())))

    @contextmanager
    def looking_away(self) -> Iterator[None]:
        """For volumes that no user gets, which must not push out those that one has."""
        watched = self._volumes.copy()
        try:
            yield
        finally:
            self._volumes = watched

    @property
    def has_changes(self) -> bool:
        watched = [*(parts for _, parts in self._volumes), *map(as_read, self._living)]
        is_edited = any(crc32(content()) != then for content, then in self._retired)
        return bool(self.replaced) or is_edited or any(map(_has_changed, watched))

    def __reduce__(self) -> tuple[Any, ...]:
        return HandedOut, ()


def _fields_of(sweep: Any) -> Iterable[Any]:
    return sweep.fields.values() if isinstance(sweep.fields, dict) else ()


def _has_changed(parts: AsRead) -> bool:
    for name, (now, then) in parts.items():
        if name == "sweeps":
            made = now if then is None else then
            if hasattr(now, "_made") and then is None:
                now, made = now._now_and_as_made()
            if list(now) != list(made) or any(_has_changed(as_read(sweep)) for sweep in now):
                return True
            if any(own._is_unsaved for sweep in now for own in _fields_of(sweep)):
                return True
        elif then is not None and not _alike(now, then):
            return True
    return False


def _alike(now: Mapping[str, Any], then: Mapping[str, Any]) -> bool:
    return now.keys() == then.keys() and all(
        now[key] is then[key] or (np.isscalar(now[key]) and same(now[key], then[key]))
        for key in now
    )
