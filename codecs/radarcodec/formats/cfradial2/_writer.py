"""A Volume as CfRadial 2, in a version whose demands the file meets."""

from __future__ import annotations

from copy import deepcopy
from dataclasses import replace

from radarcodec._convert.draft import Draft
from radarcodec.formats._cfradial.writer import fields as field_writing
from radarcodec.formats._cfradial.writer import metadata as metadata_writing
from radarcodec.formats._cfradial.writer import times as time_writing
from radarcodec.formats.cfradial2 import _fm301
from radarcodec.formats.cfradial2._building import build
from radarcodec.formats.cfradial2._versions import FM301, NCAR
from radarcodec.runtime.containers.nodes import USUAL_COMPRESSION
from radarcodec_generated.cfradial2 import views


def encode(draft: Draft, version: str = NCAR, compression: int = USUAL_COMPRESSION) -> views.File:
    """Unless the user chose a version, it is FM 301 if the file meets that, and otherwise 2.1."""
    metadata_writing.take_over(draft)
    is_dated = time_writing.give_times(draft)
    draft.scans = field_writing.split_by_geometry(draft)
    is_asked_for = version == FM301
    if draft.is_version_chosen and not is_asked_for:
        return build(draft, version, {}, is_dated, compression)
    obstacles = _fm301.Obstacles() if is_asked_for else _fm301.evident_obstacles(draft)
    if not obstacles:
        attempt = _copied(draft)
        _fm301.put_in_order(attempt)
        names = _fm301.name_moments(attempt)
        root = build(attempt, FM301, names, is_dated, compression)
        obstacles = _fm301.obstacles_in(root, attempt, names)
        if not obstacles:
            draft.report = attempt.report
            return root
    obstacles.report(draft.report, is_asked_for)
    # Whoever asked for FM 301 finds the same fields when the rest has been supplied.
    names = _fm301.name_moments(draft) if is_asked_for else {}
    return build(draft, NCAR, names, is_dated, compression)


def _copied(draft: Draft) -> Draft:
    """One that building can use up. The codes are shared."""
    scans = [replace(s, fields=list(s.fields), metadata=dict(s.metadata)) for s in draft.scans]
    return replace(draft, scans=scans, report=deepcopy(draft.report))
