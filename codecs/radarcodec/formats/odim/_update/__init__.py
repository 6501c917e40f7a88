"""The changes to a volume, written into the groups of its ODIM_H5 file."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes
from radarcodec.formats.odim._update import angles, times
from radarcodec.formats.odim._update.fields import change_fields
from radarcodec.formats.odim._update.levels import Levels
from radarcodec.formats.odim._update.settings import change_settings, move_site
from radarcodec.formats.odim._update.sweeps import keep_readable, rearrange, uniform_arrays
from radarcodec.formats.odim._volume import parts_in
from radarcodec.runtime.tree.views import root_view
from radarcodec_generated.odim.schema import SCHEMA


@np.errstate(invalid="ignore")
def update(document: Any, changes: Changes) -> None:
    if not changes.is_structural:
        return
    if any(map(angles.may_move_rows, changes.kept)):
        document._detach()
    root = root_view(SCHEMA, document.root._node, document.root.spec_version)
    parts = parts_in(root)
    uniform = uniform_arrays(root)
    kept = [(sweep, Levels(root, parts[sweep.index], parts)) for sweep in changes.kept]
    move_site(root, kept, changes)
    # A date is judged by the others, so all are read before any moves.
    spans = {s.index: times.span_of(levels) for s, levels in kept if "time" in s.rays}
    times.move_volume(root, changes)
    for sweep, levels in kept:
        change_fields(levels, sweep, changes)
    change_settings(root, kept, changes)
    for sweep, levels in kept:
        if "time" in sweep.rays:
            times.move_rays(levels, sweep, spans[sweep.index])
        if sweep.rays - {"time"}:
            angles.move_rays(levels, sweep, changes.report)
    rearrange(root, parts, changes)
    keep_readable(root, uniform)
