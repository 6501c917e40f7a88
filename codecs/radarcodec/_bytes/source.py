"""The bytes level: a path, buffer or stream as one block of memory, with wrappers removed."""

from __future__ import annotations

import mmap
import os
import stat
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any, TypeAlias

from radarcodec._bytes.urls import is_url, read_url
from radarcodec._bytes.wrappers import compress, unwrap, wrapper_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

SourceLike: TypeAlias = "str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes]"

# A copy cannot be pulled away by another writer, and below this size it costs little.
_MAP_FROM = 8 << 20
_MOST_WRAPPERS = 4


@dataclass
class Source:
    """`data` is writable when it is a private copy, and read-only when it is the caller's."""

    data: memoryview
    name: str = ""
    wrappers: tuple[str, ...] = ()
    findings: list[Finding] = field(default_factory=list)
    mapped: tuple[Path, os.stat_result] | None = None
    members: list[str] = field(default_factory=list)
    recognised: Any = None
    """What the reader that recognised the data opened to do so, for its own use in reading."""

    def rewrapped(self, content: bytes) -> bytes:
        """The content in the wrappers that the source came in."""
        for wrapper, member in reversed(list(zip(self.wrappers, self.members, strict=True))):
            content = compress(content, wrapper, member)
        return content

    def holding(self, content: bytes) -> Source:
        """Other content under the same name."""
        return Source(
            memoryview(bytearray(content)), self.name, self.wrappers, members=self.members
        )

    def check_unchanged(self) -> None:
        """Refuse to go on if the mapped file was overwritten in place: its pages are gone."""
        if self.mapped is None:
            return
        path, before = self.mapped
        try:
            now = path.stat()
        except OSError:
            return
        same_content = (now.st_size, now.st_mtime_ns) == (before.st_size, before.st_mtime_ns)
        if os.path.samestat(now, before) and not same_content:
            raise RadarCodecError(
                f"{self.name} was changed in place while it was open; open it again. "
                "Document.save replaces an open file safely"
            )


def name_of(source: SourceLike) -> str:
    name = source if isinstance(source, str | os.PathLike) else getattr(source, "name", "")
    return os.fsdecode(name) if isinstance(name, str | os.PathLike) else ""


def load_source(source: SourceLike, salvage: bool = False) -> Source:
    return unwrap_source(read_source(source), salvage)


def read_source(source: SourceLike) -> Source:
    """Still in its wrappers."""
    loaded = _read(source)
    loaded.name = name_of(source)
    return loaded


def unwrap_source(stored: Source, salvage: bool) -> Source:
    loaded = Source(stored.data, stored.name, mapped=stored.mapped)
    while wrapper := wrapper_of(loaded.data):
        if len(loaded.wrappers) == _MOST_WRAPPERS:
            raise RadarCodecError(f"more than {_MOST_WRAPPERS} nested compression wrappers")
        loaded.data = memoryview(
            unwrap(loaded.data, wrapper, salvage, loaded.findings, loaded.members)
        )
        loaded.wrappers += (wrapper,)
        loaded.mapped = None
    return loaded


def _read(source: SourceLike) -> Source:
    if isinstance(source, str) and is_url(source):
        return Source(memoryview(bytearray(read_url(source))))
    if isinstance(source, str | os.PathLike):
        return _read_path(Path(source))
    if isinstance(source, bytes | bytearray | memoryview):
        view = memoryview(source)
        usable = view.c_contiguous and view.nbytes
        return Source((view.cast("B") if usable else memoryview(view.tobytes())).toreadonly())
    if not hasattr(source, "read"):
        raise TypeError(f"expected a path, bytes or a binary file, not {type(source).__name__}")
    if isinstance(source.read(0), str):
        raise TypeError("the file is open in text mode; open it with 'rb'")
    return Source(memoryview(bytearray(source.read())))


def _read_path(path: Path) -> Source:
    with path.open("rb") as stream:
        status = os.fstat(stream.fileno())
        # Windows cannot replace a mapped file, which saving onto the open file needs.
        if stat.S_ISREG(status.st_mode) and status.st_size >= _MAP_FROM and os.name != "nt":
            try:
                pages = mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_COPY)
            except OSError:
                pass  # Some file systems cannot map.
            else:
                return Source(memoryview(pages), mapped=(path.absolute(), status))
        # The size is only a guess: a pipe has none, and a file may change.
        content = bytearray(status.st_size)
        del content[stream.readinto(content) :]
        content += stream.read()
        return Source(memoryview(content))
