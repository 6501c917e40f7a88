"""Mending a file, and keeping only the mends that are shown to harm nothing."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec._document.tree.document import TreeDocument
from radarcodec._volume import Volume
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Change, Finding

# One mend can make another possible, as when a variable takes the type of its attribute.
_MOST_ROUNDS = 5


@dataclass(frozen=True)
class Mended:
    content: bytes
    changes: list[Change]


def mend(document: Document[Any], profile: str | None, version: str | None) -> Mended:
    """The file, unwrapped, with each fault mended that has exactly one right answer."""
    standard = document._standard(profile, version)
    content = document.to_bytes()
    changes = [
        Change("", finding.rule, "bytes that the compression wrapper cannot give", "left out")
        for finding in document._source.findings
    ]
    if memoryview(content) != document._source.data and document._damage():
        changes.append(
            Change("", "salvage.cut_off", "the stated count of records", "the whole ones")
        )
    for _ in range(_MOST_ROUNDS):
        mended = _Round(document, content, standard).run()
        if not mended.changes:
            break
        content = mended.content
        changes += mended.changes
    return Mended(content, changes)


class _Round:
    """Each trial starts from the same bytes, and is judged by reading what it wrote."""

    def __init__(self, like: Document[Any], content: bytes, standard: dict[str, str]) -> None:
        self._like, self._content = like, content
        self._standard = (standard.get("profile"), standard.get("version"))
        self._before: tuple[list[Finding], bytes | None] | None = None

    def run(self) -> Mended:
        with self._like._reopened(self._content) as document:
            mends = document._mends(*self._standard)
            waiting = [[index for index, own in enumerate(mends) if own()]]
        best, kept = Mended(self._content, []), list[int]()
        # All at once, which nearly always holds; otherwise by halves, to find those that do not.
        failed: list[list[int]] = []
        while waiting:
            tried = waiting.pop()
            chosen = [*kept, *tried]
            # A second half after a sound first one is the whole again.
            if tried and chosen not in failed and (mended := self._trial(chosen)):
                best, kept = mended, chosen
            elif len(tried) > 1:
                failed.append(chosen)
                waiting += [tried[len(tried) // 2 :], tried[: len(tried) // 2]]
        return best

    def _trial(self, chosen: Sequence[int]) -> Mended | None:
        with self._like._reopened(self._content) as old:
            self._before = self._before or (self._findings(old), _meaning(old))
            findings, meaning = self._before
            try:
                with self._like._reopened(self._content) as draft:
                    mends = draft._mends(*self._standard)
                    changes = [change for index in chosen for change in mends[index]()]
                    content = draft.to_bytes()
                with self._like._reopened(content) as new:
                    is_sound = (
                        _is_better(findings, self._findings(new), changes)
                        and old._standard(None, None) == new._standard(None, None)
                        and _only_as_listed(old, new, changes)
                        and (meaning is None or meaning == _meaning(new))
                    )
            except RadarCodecError:
                return None  # The container cannot hold it.
        return Mended(content, changes) if is_sound else None

    def _findings(self, document: Document[Any]) -> list[Finding]:
        profile, version = self._standard
        return document.validate(profile=profile, version=version, every_place=True)


def _is_under(path: str, outer: str) -> bool:
    return path.startswith(outer) and path[len(outer) : len(outer) + 1] in ("", "/", ":")


def _is_better(before: list[Finding], after: list[Finding], changes: list[Change]) -> bool:
    """No finding is new, and some have gone."""
    renamed = [change for change in changes if change.new_path]

    def moved(path: str) -> str:
        for change in renamed:
            if _is_under(path, change.path):
                path = change.new_path + path[len(change.path) :]
        return path

    old = Counter((finding.rule, moved(finding.path)) for finding in before)
    return Counter((finding.rule, finding.path) for finding in after) < old


def _only_as_listed(old: Document[Any], new: Document[Any], changes: list[Change]) -> bool:
    """Rewriting a container may lay arrays out anew, but must carry all that they hold."""
    if not (isinstance(old, TreeDocument) and isinstance(new, TreeDocument)):
        return True  # Building a binary file reads it back and compares.
    listed = {path for change in changes for path in (change.path, change.new_path) if path}
    for difference in old._differences(new):
        path, _, aspect = difference.path.partition(" (")
        is_layout = bool(aspect) and not aspect.startswith(("and ", "dimension", "comment"))
        if not is_layout and listed.isdisjoint([path, path.rpartition("[")[0]]):
            return False
    return True


def _meaning(document: Document[Any]) -> bytes | None:
    """A digest of the values, positions and times that are read; None if there are none."""
    digest = hashlib.sha256()
    try:
        for volume in document.volumes():
            for part in _parts(volume):
                if isinstance(part, np.ndarray):
                    wide = part.astype(np.float64) if part.dtype.kind == "f" else part
                    digest.update(repr(part.shape).encode() + wide.tobytes())
                else:
                    digest.update(repr(part).encode())
    except RadarCodecError:
        return None
    return digest.digest()


def _parts(volume: Volume) -> Iterator[object]:
    yield volume.latitude, volume.longitude, volume.altitude
    for sweep in volume.sweeps:
        yield from (sweep.mode, sweep.fixed_angle, sweep.azimuth, sweep.elevation, sweep.time)
        for name, field in sorted(sweep.fields.items()):
            yield from (name, field.quantity, field.range, field.values())
