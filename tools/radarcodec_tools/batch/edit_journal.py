"""Which files an edit has reached, so that a rerun does not add an offset to them again.

The hashes of a file and of its replacement are on disk before the one replaces the other. So
wherever a run is cut off, the file's own content tells whether it was done.
"""

from __future__ import annotations

import hashlib
import json
import os
from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from radarcodec._bytes.saving import check_writable, replace_file
from radarcodec.runtime.errors import RadarCodecError

BESIDE_FILES = ".radarcodec-journal"
_MARK = '{"radarcodec_edits": 1}\n'

Entry = dict[str, Any]


def hash_of(path: str | Path) -> str:
    with open(path, "rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


class EditJournal:
    """Lines of JSON. Only the command's own process writes them, and never a worker."""

    def __init__(self, path: Path, edits: Sequence[str], offsets: Collection[str]) -> None:
        self.path, self._edits, self._offsets = path, list(edits), set(offsets)
        self._folder = path.resolve().parent
        self._plans: list[Entry] = []
        self._by_file: dict[str, list[Entry]] = defaultdict(list)
        for entry in self._read():
            (self._by_file[entry["file"]] if "file" in entry else self._plans).append(entry)

    def earlier(self, file: Path) -> Entry | None:
        """The entry by which the file has this edit already. Raises where that is in doubt."""
        entries = self._by_file.get(self._name(file), [])
        alike = [at for at, entry in enumerate(entries) if self._is_alike(entry)]
        if not alike:
            return None
        now, last = hash_of(file), entries[alike[-1]]
        if now == last["before"]:
            return None
        is_reached = any(now == entry["after"] for entry in entries[alike[-1] :])
        if is_reached and last["edits"] == self._edits:
            return last
        if not self._offsets:
            return None  # Setting a value again does no harm.
        problem = f"an earlier run gave it {' '.join(last['edits'])}"
        problem += "" if is_reached else ", and it has changed since"
        advice = f"leave it out, or remove {self.path} to edit it regardless"
        raise RadarCodecError(f"{problem}, so an offset might be added twice; {advice}")

    def record(self, file: Path, before: str, after: str) -> None:
        entry = {"edits": self._edits, "file": self._name(file), "before": before, "after": after}
        entries = self._by_file[self._name(file)]
        if entries[-1:] != [entry]:
            self._append(entry)
            entries.append(entry)

    def plan(self, files: Collection[Path], folders: int) -> None:
        """Note the extent of this run, which one over fewer files must not take for finished."""
        entry = {"edits": self._edits, "files": sorted(map(self._name, files)), "folders": folders}
        if entry not in self._plans:
            self._append(entry)
            self._plans.append(entry)

    def is_covered_by(self, files: Collection[Path], folders: int) -> bool:
        names = set(map(self._name, files))
        return all(
            plan["folders"] <= folders
            and all(name in names or not (self._folder / name).exists() for name in plan["files"])
            for plan in self._plans
            if plan["edits"] == self._edits
        )

    @property
    def has_results(self) -> bool:
        return any(e["edits"] == self._edits for own in self._by_file.values() for e in own)

    def forget(self) -> None:
        """The entries of other edits stay."""
        others = [entry for entry in self._read() if entry["edits"] != self._edits]
        if others:
            replace_file((_MARK + "".join(map(_line, others))).encode(), self.path)
        else:
            self.path.unlink(missing_ok=True)

    def _is_alike(self, entry: Entry) -> bool:
        return entry["edits"] == self._edits or not self._offsets.isdisjoint(entry["edits"])

    def _name(self, file: Path) -> str:
        """Relative where it can be, so that a folder may be moved with its journal."""
        return str(file.relative_to(self._folder) if file.is_relative_to(self._folder) else file)

    def _read(self) -> list[Entry]:
        text = self.path.read_text("ascii", "replace") if self.path.exists() else ""
        if not _MARK.startswith(text[: len(_MARK)]):
            raise RadarCodecError(f"{self.path} is not a journal of edits, and is left as it is")
        entries = []
        for line in text.splitlines()[1:]:
            with suppress(ValueError):  # An interrupted run may leave half a line.
                entries.append(json.loads(line))
        return entries

    def _append(self, entry: Entry) -> None:
        check_writable(self.path)
        with self.path.open("a+b") as stream:
            size = stream.seek(0, os.SEEK_END)
            stream.seek(max(size - 1, 0))
            start = _MARK[size:] or "\n" * (stream.read(1) != b"\n")
            stream.write((start + _line(entry)).encode())
            stream.flush()
            os.fsync(stream.fileno())


def _line(entry: Entry) -> str:
    return json.dumps(entry) + "\n"
