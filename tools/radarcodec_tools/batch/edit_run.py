"""One edit over many files: which are left to do, and putting the workers' drafts in place."""

from __future__ import annotations

import errno
import os
from collections import defaultdict
from collections.abc import Callable, Generator, Sequence
from contextlib import closing, suppress
from pathlib import Path

from radarcodec._bytes.saving import naming, put_in_place
from radarcodec._bytes.urls import is_url
from radarcodec._document.edits import split_sign
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.batch.edit_journal import BESIDE_FILES, EditJournal
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.interrupts import held
from radarcodec_tools.batch.jobs import Report, failure
from radarcodec_tools.batch.set_job import Editing, draft_prefix
from radarcodec_tools.messages import explain


class EditRun:
    """An edit that adds offsets in place keeps a journal in each folder until it is finished."""

    def __init__(
        self, job: Editing, inputs: Sequence[Input], existing: str, journal: str | None
    ) -> None:
        """`existing` is what to do about an output that is there: refuse, overwrite or skip."""
        self._job, self._existing = job, existing
        self.inputs = self._each_once(inputs)
        self._edits = ["=".join(edit) for edit in job.edits]
        self._offsets = ["=".join(edit) for edit in job.edits if split_sign(edit[0])[1]]
        self._replaced = {
            item: job.target_for(item)
            for item in self.inputs
            if not item.problem and job.replaces(item) and os.path.isfile(item.file)
        }
        # Before any journal is read, so that what another run does meanwhile shows in one of them.
        self._stamps = {item: _stamp(file) for item, file in self._replaced.items()}
        self._folders: dict[Path, list[Path]] = defaultdict(list)
        for file in self._replaced.values() if self._offsets else ():
            self._folders[file.parent].append(file)
        at_risk = self._offsets if self._replaced else ()
        self._named = [EditJournal(Path(journal), self._edits, at_risk)] if journal else []
        self._beside: dict[Path, EditJournal] = {}

    def _each_once(self, inputs: Sequence[Input]) -> list[Input]:
        """Other names of a file that is replaced are left out. No output may be another's."""
        job = self._job
        owners = {Path(os.path.realpath(item.file)): item.file for item in inputs}
        replaced: dict[Path, Input] = {}
        for item in inputs:
            if job.replaces(item):
                replaced.setdefault(job.target_for(item), item)
        checked = []
        for item in inputs:
            target = job.target_for(item)
            owner = item.file if item.problem else owners.setdefault(target, item.file)
            if job.replaces(item):
                checked += [item] * (replaced[target] is item)
            elif owner == item.file:
                checked.append(item)
            else:
                problem = f"its output, {job.path_for(item)}, would replace {owner} or its output"
                checked.append(item._replace(problem=problem))
        return checked

    def resume(
        self,
        inputs: Sequence[Input],
        run: Callable[[Sequence[Input]], Generator[Report, None, None]],
    ) -> Generator[Report, None, None]:
        """Each input's report. Only those that are still to do are given to `run`."""
        known = [self._without_work(item) for item in inputs]
        fresh = run([item for item, report in zip(inputs, known, strict=True) if report is None])
        try:
            with closing(fresh):
                for item, report in zip(inputs, known, strict=True):
                    report = report or next(fresh)
                    # So that a file which is replaced is also counted.
                    with held():
                        yield self._settled(item, report)
                next(fresh, None)  # Which lets go of the workers.
        finally:
            if not self._job.dry_run:
                self._remove_drafts()

    def _journals(self, item: Input) -> list[EditJournal]:
        if item not in self._replaced or not self._offsets:
            return self._named
        folder = self._replaced[item].parent
        if folder not in self._beside:
            journal = EditJournal(folder / BESIDE_FILES, self._edits, self._offsets)
            if not self._job.dry_run:
                journal.plan(self._folders[folder], len(self._folders))
            self._beside[folder] = journal
        return [*self._named, self._beside[folder]]

    def _without_work(self, item: Input) -> Report | None:
        try:
            if item.problem or not self._is_done(item):
                return None
        except (RadarCodecError, OSError) as error:
            return failure(item, explain(error), always_named=True)
        report = {"file": item.file, "ok": True, "changes": [], "findings": []}
        return report | {"output": self._job.path_for(item), "status": "skipped", "skipped": True}

    def _is_done(self, item: Input) -> bool:
        job, path = self._job, self._job.path_for(item)
        if job.output is None and not job.dry_run and (item.file == "-" or is_url(item.file)):
            raise RadarCodecError("only a local file can be edited in place; give -o FOLDER")
        if os.path.exists(path) and not os.path.isfile(path) and not job.dry_run:
            raise RadarCodecError(f"{path} is not a regular file")
        if not os.path.isfile(path):
            return False
        journals, target = self._journals(item), job.target_for(item)
        for journal in journals:
            if entry := journal.earlier(target):
                for other in journals:
                    if other is not journal and not job.dry_run:
                        other.record(target, entry["before"], entry["after"])
                return True
        if not job.into_folder or self._existing == "overwrite":
            return False
        if self._existing == "skip" and not job.replaces(item):
            return True
        advice = "--in-place" if job.replaces(item) else "--overwrite or --skip-existing"
        raise FileExistsError(errno.EEXIST, f"it exists; give {advice}", path)

    def _settled(self, item: Input, report: Report) -> Report:
        if "draft" not in report:
            return report
        (name, before, after), target = report.pop("draft"), self._job.target_for(item)
        may_replace = self._existing == "overwrite" or not self._job.into_folder
        try:
            if self._job.replaces(item) and _stamp(target) != self._stamps.get(item):
                raise RadarCodecError("something else changed it during this run, so it is left")
            for journal in self._journals(item):
                journal.record(target, before, after)
            with naming(report["output"]):
                put_in_place(target.with_name(name), target, may_replace)
        except (RadarCodecError, OSError) as error:
            return failure(item, explain(error), always_named=True)
        return report

    def _remove_drafts(self) -> None:
        prefixes = defaultdict(set)
        for target in map(self._job.target_for, self.inputs):
            prefixes[target.parent].add(draft_prefix(target))
        for folder, own in prefixes.items():
            with suppress(OSError):
                for draft in folder.glob(".radarcodec-*-*.tmp"):
                    if draft.name.rpartition("-")[0] + "-" in own:
                        draft.unlink()

    def needed_journals(self, is_finished: bool) -> list[Path]:
        """Those beside the files, unless no rerun is to be expected or nothing was changed."""
        journals, count = self._beside, len(self._folders)
        if self._job.dry_run or not any(journal.has_results for journal in journals.values()):
            return []
        is_covered = all(
            own.is_covered_by(self._folders[at], count) for at, own in journals.items()
        )
        return [] if is_finished and is_covered else [own.path for own in journals.values()]

    def forget(self) -> None:
        for journal in () if self._job.dry_run else self._beside.values():
            with suppress(OSError):
                journal.forget()


def _stamp(file: Path) -> tuple[int, ...]:
    with suppress(OSError):
        status = file.stat()
        return status.st_ino, status.st_size, status.st_mtime_ns
    return ()
