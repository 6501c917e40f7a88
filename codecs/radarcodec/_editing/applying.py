"""Making a list of edits in a document, and finding what is to be said of the result."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby
from typing import Any, NamedTuple

from radarcodec._document.base import Document
from radarcodec._document.edits import Edit, Outcome
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

# The rules by which an update says that the file does not hold what was asked for.
_REFUSALS = ("dropped", "changed")
_REORDERINGS = ("rotated", "reordered")


class Edited(NamedTuple):
    content: bytes
    outcomes: list[Outcome]
    """One for each edit."""
    findings: list[Finding]
    """What was rounded, and what `validate` finds now but did not before."""


def apply_edits(document: Document[Any], edits: Sequence[Edit]) -> Edited:
    """In their order. After an error the document is of no further use."""
    known = {_gist(finding): finding.count for finding in _faults(document)}
    outcomes: list[Outcome] = []
    findings: list[Finding] = []
    for is_neutral, group in groupby(edits, lambda edit: _is_of_volume(document, edit[0])):
        if is_neutral:
            outcomes += _edit_volumes(document, list(group), findings)
        else:
            outcomes += document._assign(list(group))
    content = document.to_bytes()
    findings += (found for found in _faults(document) if found.count > known.get(_gist(found), 0))
    return Edited(content, outcomes, list(dict.fromkeys(findings)))


def _faults(document: Document[Any]) -> list[Finding]:
    # A file that is too broken to check can still be repaired.
    with suppress(RadarCodecError):
        return [finding for finding in document.validate() if finding.severity != "info"]
    return []


def _gist(finding: Finding) -> tuple[str, str, str]:
    return finding.rule, finding.path, finding.message


def _is_of_volume(document: Document[Any], path: str) -> bool:
    """A file's own item called volume comes first."""
    if not path.removeprefix("+").startswith("volume."):
        return False
    return not any(map(document._has_at_root, ("volume", path.rstrip("+-"))))


def _edit_volumes(
    document: Document[Any], edits: Sequence[Edit], findings: list[Finding]
) -> list[Outcome]:
    """One update for each volume, so that a fixed angle and its rays move once, not twice."""
    # Edits by a format's own paths start sooner without these.
    from radarcodec._editing.volume_paths import Assignment
    from radarcodec._updating.updating import update

    outcomes = [Outcome() for _ in edits]
    volumes = list(document.volumes())
    if not (count := len(volumes)):
        raise RadarCodecError("this file has no sweeps, so only its own paths can be set")
    for number in range(count):
        label = f" of volume {number}" * (count > 1)
        assignments, volume = [Assignment(*edit) for edit in edits], volumes[number]
        try:
            for assignment in assignments:
                volume = assignment.applied_to(volume)
            found = update(document, volume, False, {}, number)
        except RadarCodecError as error:
            error.path += label if error.path else label.removeprefix(" of ")
            raise
        if refusals := [f for f in found if f.rule in _REFUSALS]:
            reasons = "; ".join(f"{f.path}{label}: {f.message}" for f in refusals)
            raise RadarCodecError(f"the file cannot hold this edit: {reasons}")
        # Those of `validate` are found at the end, with their own rules.
        findings += (f for f in found if f.rule != "invalid")
        volumes = list(document.volumes())
        if len(volumes) != count or len(volumes[number].sweeps) != len(volume.sweeps):
            raise RadarCodecError("this edit would divide the rays into other sweeps or volumes")
        # As stored, unless rays have changed places and would be shown beside others.
        result = volume if any(f.rule in _REORDERINGS for f in found) else volumes[number]
        for outcome, assignment in zip(outcomes, assignments, strict=True):
            for place, old in assignment.olds:
                outcome.add(place.path + label, old, place.value_in(result))
    return outcomes
