"""Writing a changed volume into an IRIS RAW product."""

from __future__ import annotations

from typing import Any

from radarcodec._document.base import Document
from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats.iris import _making, _settings
from radarcodec.formats.iris._update import fields, headers, rays
from radarcodec_generated.iris import records


def update(document: Document[Any], changes: Changes) -> None:
    root: records.Root = document.root
    stored = [sweep for sweep in root.sweeps if isinstance(sweep, records.Sweep)]
    scales = _settings.scales(root)
    headers.update(root, changes)
    for kept in changes.kept:
        rays.update(root, stored[kept.index], kept)
    pairs: list[tuple[records.Sweep, fields.Wanted]] = []
    for place, sweep in enumerate(changes.sweeps):
        if not isinstance(sweep, Sweep):
            pairs.append((stored[sweep.index], fields.Wanted(sweep.new, set(sweep.added))))
        elif refusal := rays.refusal(sweep):
            changes.report.note("dropped", f"sweeps[{place}]", refusal)
        else:
            pairs.append((rays.new_sweep(root, sweep), fields.Wanted(sweep, set(sweep.fields))))
    sweeps = [record for record, _ in pairs]
    is_moved = list(map(id, sweeps)) != list(map(id, stored))
    if is_moved:
        # What salvage stepped over stays in the file.
        root.sweeps = [*sweeps, *(own for own in root.sweeps if not isinstance(own, records.Sweep))]
        rays.even_out(root, sweeps)
    is_retyped = False
    if (
        is_moved
        or changes.settings
        or any(s.added or s.dropped or s.settings for s in changes.kept)
    ):
        is_retyped = fields.update(root, pairs, scales, changes)
    if is_moved or is_retyped or any(kept.rays for kept in changes.kept):
        _making.count_sweeps(root, 1 if is_moved else stored[0].content.headers[0].sweep)
