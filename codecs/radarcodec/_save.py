"""Writing a file so that a failure leaves the old one whole."""

from __future__ import annotations

import errno
import os
import stat
from pathlib import Path

from radarcodec._compression import wrap


def save_bytes(content: bytes, path: str | os.PathLike[str], replace: bool = True) -> None:
    """Write atomically, compressed if the name ends in .bz2, .gz or .zip."""
    replace_file(wrap(content, Path(path)), path, replace)


def replace_file(content: bytes, path: str | os.PathLike[str], replace: bool = True) -> None:
    """Without `replace`, a file that is there raises FileExistsError."""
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
            error.filename, error.filename2 = os.fspath(path), None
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
