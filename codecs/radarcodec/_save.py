"""Writing a file so that a failure leaves the old one whole."""

from __future__ import annotations

import os
import stat
from pathlib import Path

from radarcodec._compression import wrap


def save_bytes(content: bytes, path: str | os.PathLike[str]) -> None:
    """Write atomically, compressed if the name ends in .bz2, .gz or .zip."""
    replace_file(wrap(content, Path(path)), path)


def replace_file(content: bytes, path: str | os.PathLike[str]) -> None:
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
        os.replace(draft, target)
    except OSError as error:
        if error.errno is not None:
            error.filename = os.fspath(path)
        raise
    finally:
        if draft.exists():
            draft.unlink()
