"""Mending one input, and where the mended file goes."""

from __future__ import annotations

import errno
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from radarcodec._bytes.saving import replace_file, save_bytes
from radarcodec_tools.batch.check_jobs import report_on
from radarcodec_tools.batch.inputs import Input, open_document
from radarcodec_tools.batch.jobs import Report


@dataclass(frozen=True, kw_only=True)
class Fixing:
    output: str
    into_folder: bool
    overwrite: bool
    to_stdout: Callable[[bytes], object]
    strict: bool
    profile: str | None
    version: str | None
    format: str | None
    salvage: bool
    every_place: bool

    def path_for(self, item: Input) -> Path:
        name = item.name if item.file != "-" else "stdin"
        return Path(self.output, name) if self.into_folder else Path(self.output)

    def without_clashes(self, inputs: Sequence[Input]) -> list[Input]:
        """No output may be another input, or another's output, even with `overwrite`."""
        owners = {os.path.realpath(item.file): item.file for item in inputs}
        checked = []
        for item in inputs:
            path = self.path_for(item)
            owner = (
                item.file if item.problem else owners.setdefault(os.path.realpath(path), item.file)
            )
            problem = (
                f"{item.file}: its output, {path}, would replace {owner} or the output of that"
            )
            checked.append(item if owner == item.file else item._replace(problem=problem))
        return checked

    def __call__(self, item: Input) -> Report:
        from radarcodec._document.mending import mend

        path = self.path_for(item)
        if self.output != "-" and path.is_file() and not self.overwrite:
            raise FileExistsError(errno.EEXIST, "it exists; give --overwrite", str(path))
        with open_document(item.file, self.format, self.salvage) as document:
            mended = mend(document, self.profile, self.version)
            with document._reopened(mended.content) as new:
                report = report_on(new, self.strict, self.profile, self.version, self.every_place)
            if self.output == "-":
                self.to_stdout(mended.content)
            elif self.into_folder or path.name == item.name.name:
                path.parent.mkdir(parents=self.into_folder, exist_ok=True)
                replace_file(document._source.rewrapped(mended.content), path, self.overwrite)
            else:
                save_bytes(mended.content, path, self.overwrite)
        changes = [
            {"path": own.path, "rule": own.rule, "before": own.before, "after": own.after}
            for own in mended.changes
        ]
        return report | {"output": str(path), "changes": changes}
