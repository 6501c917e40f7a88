"""Converting one input, or several as one volume, and where the outputs go."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import asdict, dataclass
from itertools import chain
from pathlib import Path, PurePath
from typing import Any

import radarcodec as rc
from radarcodec._bytes.saving import save_bytes
from radarcodec._bytes.wrappers import unwrapped
from radarcodec._catalogue import listing
from radarcodec._catalogue.encoding import encode, target_named
from radarcodec._catalogue.users import SpecPath
from radarcodec._convert.report import losses
from radarcodec_tools.batch.inputs import Input, open_document
from radarcodec_tools.batch.jobs import Report, failure
from radarcodec_tools.messages import explain


def _to_stdout(content: bytes) -> None:
    sys.stdout.buffer.write(content)


@dataclass(frozen=True, kw_only=True)
class Conversion:
    output: str
    into_folder: bool
    target: str
    format: str | None
    salvage: bool
    reading: Mapping[str, Any]
    """The options of `Document.volumes`."""
    writing: Mapping[str, Any]
    """The keywords of `rc.write`, apart from `strict`."""
    strict: bool
    existing: str
    """What to do about an output that is there: refuse, overwrite or skip."""
    merged: Sequence[Input] = ()
    """All the inputs, if they make one volume."""
    to_stdout: Callable[[bytes], object] = _to_stdout
    is_trial: bool = False
    """Nothing is saved, and only what is missing is reported."""
    from_file: Collection[str] = ()
    """The keys of the metadata that `--metadata` gave."""
    is_archive: bool = False

    def path_for(self, item: Input) -> Path:
        if not self.into_folder:
            return Path(self.output)
        name = unwrapped(item.name if item.file != "-" else "stdin")
        stem = name.with_suffix("") if self._is_of_a_format(name.suffix.lower()) else name
        return Path(self.output, f"{stem}{''.join(target_named(self.target).suffixes[:1])}")

    def _is_of_a_format(self, suffix: str) -> bool:
        """Any other ending is part of the name, as the version is in cfrad.20211011_201733.023."""
        own = [name.loaded for name in (self.target, self.format) if isinstance(name, SpecPath)]
        formats = chain(own, listing.formats())
        return suffix == ".dat" or any(suffix in format.suffixes for format in formats)

    def without_clashes(self, inputs: Sequence[Input]) -> list[Input]:
        """Of two inputs with one output the second fails, even where overwriting is allowed."""
        owners: dict[Path, str] = {}
        checked = []
        for item in inputs:
            owner = item.file if item.problem else owners.setdefault(self.path_for(item), item.file)
            problem = f"{item.file}: its output, {self.path_for(item)}, is that of {owner} too"
            checked.append(item if owner == item.file else item._replace(problem=problem))
        return checked

    def __call__(self, item: Input) -> Report:
        path = self.path_for(item)
        if self.existing == "skip" and not self._is_named_by_content and self._is_taken(path):
            return _report([{"path": str(path), "status": "skipped", "findings": []}])
        with ExitStack() as stack:
            volumes: list[rc.Volume] = []
            for source in self.merged or [item]:
                if source.problem:
                    raise rc.RadarCodecError(source.problem)
                try:
                    document = open_document(source.file, self.format, self.salvage)
                except (rc.RadarCodecError, OSError) as error:
                    if source == item:
                        raise
                    # Raised, it would be put down to the first input.
                    return failure(source, explain(error))
                stack.enter_context(document)
                volumes += self._volumes(document, source)
            if self.merged:
                volumes = [rc.merge(volumes)]
            if len(volumes) > 1 and self.output == "-":
                raise rc.RadarCodecError(f"it holds {len(volumes)} volumes; name a file or folder")
            if len(volumes) == 1:
                return _report([self._write(volumes[0], path, self.is_archive)])
            outputs = []
            for number, volume in enumerate(volumes, 1):
                numbered = _numbered(path, number)
                try:
                    outputs.append(self._write(volume, numbered, is_one_of_many=True))
                except (rc.RadarCodecError, OSError) as error:
                    message = f"{item.file}: volume {number}: {explain(error)}"
                    failed = {"path": str(numbered), "status": "failed", "error": message}
                    outputs.append(failed | {"findings": []})
        return _report(outputs)

    @property
    def _is_named_by_content(self) -> bool:
        return self.into_folder and target_named(self.target).file_name is not None

    def _is_taken(self, path: Path) -> bool:
        return self.output != "-" and path.is_file()

    def _volumes(self, document: rc.Document[Any], source: Input) -> list[rc.Volume]:
        try:
            volumes = list(document.volumes(**self.reading))
        except rc.RadarCodecError as error:
            error.file = source.file
            raise
        if not volumes:
            raise rc.RadarCodecError(f"{source.file}: it holds no rays")
        return volumes

    def _for_other_fields(self, volume: rc.Volume) -> list[str]:
        names = {name for sweep in volume.sweeps for name in sweep.fields}
        return [key for key in self.from_file if ":" in key and key.rpartition(":")[0] not in names]

    def _write(self, volume: rc.Volume, path: Path, is_one_of_many: bool) -> Report:
        # One file of metadata serves many volumes, and each may lack some of their fields.
        unused = self._for_other_fields(volume) if is_one_of_many else []
        given = {k: v for k, v in self.writing["metadata"].items() if k not in unused}
        writing = {**self.writing, "metadata": given}
        if self.is_trial:
            missing = (f for f in encode(volume, self.target, **writing)[1] if f.rule == "missing")
            return {"path": self.output, "status": "tried", "findings": list(map(asdict, missing))}
        if self._is_named_by_content:
            file_name = target_named(self.target)._part("file_name")
            name = file_name(volume, self.writing["metadata"], self.writing["sweeps"])
            path = path.with_name(name or path.name)
        if self._is_taken(path) and self.existing != "overwrite":
            if self.existing == "skip":
                return {"path": str(path), "status": "skipped", "findings": []}
            advice = "it exists; give --overwrite or --skip-existing"
            raise FileExistsError(errno.EEXIST, advice, str(path))
        name = "" if self.output == "-" else str(path)
        content, findings = encode(volume, self.target, file_name=name, **writing)
        findings += [rc.Finding("info", key, "unused", "there is no such field") for key in unused]
        is_refused = self.strict and bool(losses(findings))
        if not is_refused and self.output == "-":
            self.to_stdout(content)
        elif not is_refused:
            if self.into_folder:
                path.parent.mkdir(parents=True, exist_ok=True)
            save_bytes(content, path, replace=self.existing == "overwrite")
        status = "refused" if is_refused else "written"
        return {"path": str(path), "status": status, "findings": list(map(asdict, findings))}


def _numbered(path: Path, number: int) -> Path:
    plain = PurePath(unwrapped(path).name)
    wrapper = path.name.removeprefix(plain.name)
    return path.with_name(f"{plain.stem}_{number:03}{plain.suffix}{wrapper}")


def _report(outputs: list[Report]) -> Report:
    statuses = {output["status"] for output in outputs}
    report: Report = {"ok": statuses <= {"written", "skipped", "tried"}, "outputs": outputs}
    if statuses == {"skipped"}:
        report["skipped"] = True
    if errors := [output["error"] for output in outputs if "error" in output]:
        report["error"] = "; ".join(errors)
    return report


def is_folder(output: str) -> bool:
    return output.endswith(("/", os.sep)) or os.path.isdir(output)
