"""Sources that are URLs, which fsspec reads."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from radarcodec.runtime.tree.libraries import require

# One letter before the colon is a drive.
_URL = re.compile(r"([a-z][\w+.-]+::)*[a-z][\w+.-]+://", re.IGNORECASE)


def is_url(source: object) -> bool:
    return isinstance(source, str) and bool(_URL.match(source))


@contextmanager
def reaching(url: str) -> Iterator[None]:
    """Each file system has errors of its own, and so has a protocol that is not installed."""
    try:
        yield
    except FileNotFoundError:
        raise FileNotFoundError(2, "No such file or directory", url) from None
    except Exception as error:
        raise OSError(None, f"{type(error).__name__}: {error}", url) from error


def file_system(url: str) -> tuple[Any, str]:
    fsspec = require("fsspec", "remote", "reading a URL")
    with reaching(url):
        system, path = fsspec.core.url_to_fs(url)
    return system, path


def read_url(url: str) -> bytes:
    system, path = file_system(url)
    with reaching(url):
        return bytes(system.cat_file(path))
