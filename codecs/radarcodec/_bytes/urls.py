"""Reading URLs, and telling whether a file has changed, wherever it lies."""

from __future__ import annotations

import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from radarcodec.runtime.containers.libraries import require

# One letter before the colon is a drive.
_URL = re.compile(r"([a-z][\w+.-]+::)*[a-z][\w+.-]+://", re.IGNORECASE)
CACHES = ("simplecache", "filecache", "blockcache", "cached")
HTTP = ("http", "https")
# What these give follows from the next link alone. A `reference` points at further files.
_DERIVED = (*CACHES, "zip", "tar", "libarchive")
# The keys of `info`, in lower case, under which file systems give a checksum or a time of change.
_VERSION_KEYS = {
    "etag",
    "md5hash",
    "crc32c",
    "sha",
    "hex",
    "blob_id",
    "generation",
    "versionid",
    "mtime",
    "modify",
    "modified",
    "updated",
    "lastmodified",
    "last_modified",
    "modificationtime",
}


def is_url(source: object) -> bool:
    return isinstance(source, str) and bool(_URL.match(source))


def protocol_of(link: str) -> str:
    """In a chain, fsspec takes a bare word for a protocol."""
    return link.partition("://")[0] if "://" in link or re.fullmatch("[a-z]+", link) else "file"


def split_chain(url: str) -> tuple[str, str, str]:
    """The caches in front, the link that names the file, and the archive that this lies in."""
    links = url.split("::")
    own = next((at for at, link in enumerate(links) if link.removesuffix("://") not in CACHES), 0)
    link = f"{links[own]}://" if links[own] == protocol_of(links[own]) else links[own]
    return "".join(f"{cache}::" for cache in links[:own]), link, "::".join(links[own + 1 :])


@contextmanager
def reaching(url: str) -> Iterator[None]:
    """Each file system has errors of its own, and so has a protocol that is not installed."""
    from radarcodec._bytes.http import BusyServerError

    try:
        yield
    except Exception as error:
        cause = error.__cause__ if isinstance(error.__cause__, BusyServerError) else error
        if isinstance(cause, FileNotFoundError):
            raise FileNotFoundError(2, "No such file or directory", url) from None
        kind = "" if isinstance(cause, BusyServerError) else f"{type(cause).__name__}: "
        raise OSError(None, f"{kind}{cause}", url) from error


@contextmanager
def file_system(url: str) -> Iterator[tuple[Any, str]]:
    """The file system and the path in it, free of all that fsspec remembers of an older file."""
    require("fsspec", "remote", "reading a URL")
    links = url.split("::")
    with reaching(url):
        _located(links[-1])[0].invalidate_cache()
        options: dict[str, Any] = {"skip_instance_cache": True} if len(links) > 1 else {}
        notes = []
        for at in reversed(range(len(links) - 1)):
            if links[at].removesuffix("://") in CACHES:
                cache, path = _located("::".join(links[at:]))
                notes.append(_drop_stale_copy(cache, path, "::".join(links[at + 1 :])))
                options[protocol_of(links[at])] = {"cache_storage": cache.storage}
        yield _located(url, **options)
    # Only now, because a download that fails leaves half a copy.
    for note, stamp in filter(None, notes):
        with suppress(OSError):
            note.write_text(stamp, "utf-8")


def _located(url: str, **options: Any) -> tuple[Any, str]:
    import fsspec

    from radarcodec._bytes.http import patient_client

    for protocol in map(protocol_of, url.split("::")):
        if protocol in HTTP and "get_client" not in fsspec.config.conf.get(protocol, {}):
            options[protocol] = {"get_client": patient_client}
    system, path = fsspec.core.url_to_fs(url, **options)
    return system, path


def _drop_stale_copy(cache: Any, path: str, origin: str) -> tuple[Path, str] | None:
    """fsspec never asks whether its copy is current, so a note beside it says what it is of.

    Returns the note that is due once there is a new copy.
    """
    copy = Path(cache.storage[-1], cache.hash_name(path))
    note = copy.with_name(f"{copy.name}.radarcodec")
    noted = note.read_text("utf-8") if note.exists() else None
    try:
        stamp = stamp_of(origin)
    except OSError:
        return None  # Without the origin, the copy is all that there is.
    if stamp is not None and noted == stamp:
        return None
    note.unlink(missing_ok=True)
    copy.unlink(missing_ok=True)
    return None if stamp is None else (note, stamp)


def read_url(url: str) -> bytes:
    with file_system(url) as (system, path):
        return bytes(system.cat_file(path))


def stamp_of(source: str, content: bytes | None = None) -> str | None:
    """A text that changes when the file does. With None there is no telling, so reuse nothing.

    Whoever has downloaded the file passes its `content`, and needs to trust no server.
    """
    if content is not None:
        import hashlib  # Opening a local file does not wait for it.

        return hashlib.sha256(content).hexdigest()
    if not is_url(source):
        status = os.stat(source)
        return f"{status.st_size} {status.st_mtime_ns}" if stat.S_ISREG(status.st_mode) else None
    *layers, store = source.split("::")
    if any(protocol_of(link) not in _DERIVED for link in layers):
        return None
    protocol = protocol_of(store)
    if protocol == "memory":
        return stamp_of(store, read_url(store))
    with file_system(store) as (system, path):
        if protocol in HTTP:
            from radarcodec._bytes.http import version_of

            return version_of(system, path)
        info = system.info(path)
    marks = {
        key: str(value) for key, value in info.items() if key.lower() in _VERSION_KEYS and value
    }
    return f"{info.get('size')} {sorted(marks.items())}" if marks else None
