"""Telling whether a file has changed, wherever it lies."""

from __future__ import annotations

import hashlib
import os
import stat

from radarcodec._bytes.urls import CACHES, HTTP, file_system, is_url, protocol_of, read_url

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


def stamp_of(source: str, content: bytes | None = None) -> str | None:
    """A text that changes when the file does. With None there is no telling, so reuse nothing.

    Whoever has downloaded the file passes its `content`, and needs to trust no server.
    """
    if content is not None:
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
