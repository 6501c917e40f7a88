"""Editing one input. The job only writes a draft, so it can be run any number of times."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from radarcodec._bytes.saving import check_writable, naming, write_draft
from radarcodec._bytes.source import Source
from radarcodec._bytes.urls import is_url
from radarcodec._bytes.wrappers import wrap
from radarcodec._document.edits import Edit
from radarcodec._editing.applying import apply_edits
from radarcodec_tools.batch.edit_journal import hash_of
from radarcodec_tools.batch.inputs import Input, open_document
from radarcodec_tools.batch.jobs import Report


@dataclass(frozen=True, kw_only=True)
class Editing:
    edits: Sequence[Edit]
    output: str | None
    """None for the input's own place."""
    into_folder: bool
    dry_run: bool
    format: str | None
    salvage: bool

    def path_for(self, item: Input) -> str:
        if self.output is None or not self.into_folder:
            return self.output or item.file
        return str(Path(self.output, item.name if item.file != "-" else "stdin"))

    def target_for(self, item: Input) -> Path:
        return Path(os.path.realpath(self.path_for(item)))

    def replaces(self, item: Input) -> bool:
        """Also if the output is the input under another name."""
        is_local = item.file != "-" and not is_url(item.file)
        return is_local and self.target_for(item) == Path(os.path.realpath(item.file))

    def edited(self, item: Input) -> tuple[bytes, Source, Report]:
        with open_document(item.file, self.format, self.salvage) as document:
            content, outcomes, findings = apply_edits(document, self.edits)
        changes = [
            {
                "edit": "=".join(edit),
                "places": [{"path": at, "old": old, "new": new} for at, old, new in outcome.places],
                "more": outcome.more,
            }
            for edit, outcome in zip(self.edits, outcomes, strict=True)
        ]
        report = {"ok": True, "changes": changes, "findings": list(map(asdict, findings))}
        return content, document._source, report

    def __call__(self, item: Input) -> Report:
        path, target = self.path_for(item), self.target_for(item)
        content, source, report = self.edited(item)
        if self.dry_run:
            return report | {"status": "previewed"}
        check_writable(path)
        is_named = self.output is not None and not self.into_folder
        stored = wrap(content, Path(path)) if is_named else source.rewrapped(content)
        before = hash_of(target) if self.replaces(item) else ""
        if (after := hashlib.sha256(stored).hexdigest()) == before:
            return report | {"output": path, "status": "unchanged", "skipped": True}
        draft = target.with_name(f"{draft_prefix(target)}{os.urandom(4).hex()}.tmp")
        with naming(path):
            if self.into_folder:
                target.parent.mkdir(parents=True, exist_ok=True)
            write_draft(stored, draft, target)
        return report | {"output": path, "status": "written", "draft": (draft.name, before, after)}


def draft_prefix(target: Path) -> str:
    """By this a later run knows the drafts that a killed one has left."""
    return f".radarcodec-{hashlib.sha256(os.fsencode(target.name)).hexdigest()[:16]}-"
