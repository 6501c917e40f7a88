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
        _making.number_sweeps(root, sweeps)
    if is_moved or any(kept.rays for kept in changes.kept):
        _making.plan_sweeps(root, sweeps)
    concerns_fields = any(kept.added or kept.dropped or kept.settings for kept in changes.kept)
    if is_moved or concerns_fields or changes.settings:
        fields.update(root, pairs, scales, changes)
