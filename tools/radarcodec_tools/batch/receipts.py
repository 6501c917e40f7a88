"""Which outputs a run has written, so that a file can be tried again after its worker died.

A worker that dies takes its report along. Without receipts, the next could not tell the dead
one's output from a file that was there before the run.
"""

from __future__ import annotations

import hashlib
import json
import os
import shutil
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from radarcodec._bytes.saving import announcing
from radarcodec_tools.batch.inputs import Input


@dataclass(frozen=True)
class Receipts:
    folder: Path
    """Beside the outputs, which is the one place that all workers are sure to share."""

    def kept_for(self, item: Input) -> AbstractContextManager[None]:
        return announcing(partial(self._add, item))

    def outputs_of(self, item: Input) -> list[str]:
        return list(self._standing(item))

    def take_back(self, item: Input) -> None:
        """Remove what earlier tries added. A file that replaced another stays until the next."""
        for target, is_new in self._standing(item).items():
            if is_new:
                Path(target).unlink(missing_ok=True)
        self.forget(item)

    def forget(self, item: Input) -> None:
        with suppress(OSError):
            self._file(item).unlink()

    def _file(self, item: Input) -> Path:
        return self.folder / hashlib.sha256(os.fsencode(item.file)).hexdigest()

    def _add(self, item: Input, draft: Path, target: Path) -> None:
        receipt = [str(target), _identity(draft), not target.exists()]
        with suppress(OSError):  # The output matters more than its receipt.
            self.folder.mkdir(exist_ok=True)
            with self._file(item).open("a") as stream:
                stream.write(json.dumps(receipt) + "\n")

    def _standing(self, item: Input) -> dict[str, bool]:
        """Each output that is still the very file that was written, and whether it was new."""
        found = {}
        with suppress(OSError):
            for line in self._file(item).read_text().splitlines():
                with suppress(OSError, ValueError):
                    target, identity, is_new = json.loads(line)
                    if _identity(Path(target)) == identity:
                        found[target] = is_new
        return found


def _identity(path: Path) -> list[int]:
    status = path.stat()
    return [status.st_ino, status.st_size, status.st_mtime_ns]


@contextmanager
def receipts_in(folder: Path) -> Iterator[Receipts]:
    receipts = Receipts(folder.absolute() / f".radarcodec-{os.urandom(6).hex()}")
    try:
        yield receipts
    finally:
        shutil.rmtree(receipts.folder, ignore_errors=True)
