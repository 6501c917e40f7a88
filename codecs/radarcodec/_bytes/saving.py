"""Writing a file so that a failure leaves the old one whole."""

from __future__ import annotations

import errno
import os
import shutil
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from radarcodec._bytes.urls import is_url
from radarcodec._bytes.wrappers import wrap
from radarcodec.runtime.errors import RadarCodecError

_listener: ContextVar[Callable[[Path, Path], None] | None] = ContextVar("listener", default=None)


@contextmanager
def announcing(listener: Callable[[Path, Path], None]) -> Iterator[None]:
    """Meanwhile, `listener` is given each finished draft and its target, just before the move."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def check_writable(path: str | os.PathLike[str]) -> None:
    """The system would not stop us: a rename needs only the folder, and root may write anything."""
    if os.path.isfile(path) and not (
        os.stat(path).st_mode & stat.S_IWUSR and os.access(path, os.W_OK)
    ):
        problem = "it is write-protected; make it writable, or write to another name"
        raise PermissionError(errno.EACCES, problem, os.fspath(path))


def save_bytes(content: bytes, path: str | os.PathLike[str], replace: bool = True) -> None:
    """Write atomically, compressed if the name ends in .bz2, .gz or .zip."""
    replace_file(wrap(content, Path(path)), path, replace)


def replace_file(content: bytes, path: str | os.PathLike[str], replace: bool = True) -> None:
    """Without `replace`, a file that is there raises FileExistsError."""
    if is_url(path):
        raise RadarCodecError(f"cannot write to {path}; the target must be a local file")
    named = Path(path)
    if named.exists() and not named.is_file():
        # A pipe or device must be written to, never replaced.
        named.write_bytes(content)
        return
    if replace:
        check_writable(path)
    target = named.resolve()
    draft = target.with_name(f".radarcodec-{os.urandom(6).hex()}.tmp")
    try:
        with naming(path):
            write_draft(content, draft, target if replace else None)
            if listener := _listener.get():
                listener(draft, target)
            put_in_place(draft, target, replace)
    finally:
        if draft.exists():
            draft.unlink()


@contextmanager
def naming(path: str | os.PathLike[str]) -> Iterator[None]:
    """The system's errors name `path`, and not its draft."""
    try:
        yield
    except OSError as error:
        if error.errno is not None:
            # A new error, because the old one would go on naming the draft as its second file.
            raise type(error)(error.errno, error.strerror, os.fspath(path)) from None
        raise


def write_draft(content: bytes, draft: Path, replaced: Path | None) -> None:
    with draft.open("xb") as stream:
        if replaced and replaced.exists():
            _take_access_from(replaced, draft)
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def put_in_place(draft: Path, target: Path, replace: bool) -> None:
    (os.replace if replace else _add)(draft, target)


def _take_access_from(target: Path, draft: Path) -> None:
    status = target.stat()
    with suppress(OSError):
        shutil.copystat(target, draft)  # For access lists and other extended attributes.
    with suppress(OSError):
        os.utime(draft)
    if hasattr(os, "chown"):
        # Apart, because only root may give a file away, but any member may set its group.
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    draft.chmod(stat.S_IMODE(status.st_mode))


def _add(draft: Path, target: Path) -> None:
    """A link fails if the name is taken, even by a writer that came a moment earlier."""
    try:
        os.link(draft, target)
    except OSError:
        if target.exists():
            raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST)) from None
        os.replace(draft, target)  # Some file systems have no links.
