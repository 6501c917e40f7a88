"""Writing a file so that a failure leaves the old one whole."""

from __future__ import annotations

import errno
import os
import stat
from pathlib import Path

from radarcodec._compression import wrap
from radarcodec._urls import is_url
from radarcodec.runtime.errors import RadarCodecError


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
    target = named.resolve()
    draft = target.with_name(f".radarcodec-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        (os.replace if replace else _add)(draft, target)
    except OSError as error:
        if error.errno is not None:
            # A new error, because the old one would go on naming the draft as its second file.
            raise type(error)(error.errno, error.strerror, os.fspath(path)) from None
        raise
    finally:
        if draft.exists():
            draft.unlink()


def _add(draft: Path, target: Path) -> None:
    """A link fails if the name is taken, even by a writer that came a moment earlier."""
    try:
        os.link(draft, target)
    except OSError:
        if target.exists():
            raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST)) from None
        os.replace(draft, target)  # Some file systems have no links.
