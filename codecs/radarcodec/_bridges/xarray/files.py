"""An open file that can be closed, sent to another process, and opened again when it is needed."""

from __future__ import annotations

import os
import pickle
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from typing import Any

from numpy.typing import NDArray
from xarray.backends import CachingFileManager

from radarcodec._bytes.urls import is_url, read_url, stamp_of
from radarcodec._catalogue import opening
from radarcodec._document.base import Document
from radarcodec._volume import Volume
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.errors import RadarCodecError


class _Open:
    """It is parsed on first use, so that a changed file is reported as that, whatever it holds."""

    def __init__(self, source: str | bytes, recipe: bytes) -> None:
        self._options, self._index, self._volume_options = pickle.loads(recipe)
        self._source, self.stamp = source, None
        if isinstance(source, str):
            content = read_url(source) if is_url(source) else None
            self._source = source if content is None else content
            self.stamp = stamp_of(source, content)
        # Documents fill their caches without locks.
        self.lock = threading.Lock()
        self.last: tuple[object, NDArray[Any]] | None = None

    @cached_property
    def document(self) -> Document[Any]:
        document: Document[Any] = opening.open(self._source, **self._options)
        return document

    @cached_property
    def volume(self) -> Volume:
        return _volume_of(self.document, self._index, self._volume_options)

    def check_unchanged(self) -> None:
        self.document._source.check_unchanged()

    def close(self) -> None:
        if "document" in vars(self):
            self.document.close()


def _volume_of(document: Document[Any], index: int | None, options: dict[str, Any]) -> Volume:
    if index is not None and index < 0:
        raise ValueError(f"volume counts from 0, and cannot be {index}")
    reached = list(islice(document.volumes(**options), 2 if index is None else index + 1))
    if index is None and len(reached) > 1:
        raise RadarCodecError("the file holds several volumes; choose one with volume=0 and so on")
    if len(reached) <= (index or 0):
        raise RadarCodecError(f"there is no volume {index or 0}; the file holds {len(reached)}")
    return reached[-1]


class VolumeFile:
    def __init__(
        self,
        source: Any,
        options: Mapping[str, Any],
        index: int | None,
        volume_options: Mapping[str, Any],
    ) -> None:
        self.name = ""
        if isinstance(source, str | os.PathLike):
            source = os.path.expanduser(os.fsdecode(source))
            self.name = source = os.path.abspath(source) if os.path.exists(source) else source
        elif hasattr(source, "read"):
            # As xarray's own engines do, so that one stream serves several groups.
            if source.seekable():
                source.seek(0)
            source = source.read()
            if isinstance(source, str):
                raise TypeError("the file is open in text mode; open it with 'rb'")
        else:
            source = bytes(memoryview(source))
        # The manager hashes its arguments, and options may hold arrays.
        recipe = pickle.dumps((dict(options), index, dict(volume_options)))
        self._manager = CachingFileManager(_opened, source, recipe, mode="r")
        self._stamp: str | None = None

    @contextmanager
    def using(self) -> Iterator[_Open]:
        try:
            with self._manager.acquire_context() as opened, opened.lock:
                self._stamp = self._stamp or opened.stamp
                if opened.stamp != self._stamp:
                    raise RadarCodecError("it has changed since it was opened; open it again")
                yield opened
        except RadarCodecError as error:
            error.file = error.file or self.name
            raise

    def close(self) -> None:
        self._manager.close()


class HeldVolume:
    """Stands in for the file of a volume that is in memory."""

    name = ""

    def __init__(self, volume: Volume) -> None:
        self.volume = volume
        self.last: tuple[object, NDArray[Any]] | None = None

    @contextmanager
    def using(self) -> Iterator[HeldVolume]:
        yield self

    def check_unchanged(self) -> None:
        """Its fields are read at once, before anything can change them."""

    def close(self) -> None:
        self.last = None


def _opened(source: str | bytes, recipe: bytes, mode: str) -> _Open:
    """A manager that was unpickled passes a mode, whether or not it was given one."""
    return _Open(source, recipe)
