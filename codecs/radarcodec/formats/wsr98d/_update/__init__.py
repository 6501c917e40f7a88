"""Writing the changes of a volume into a WSR-98D file."""

from __future__ import annotations

from typing import Any

from radarcodec._document.base import Document
from radarcodec._updating.changes import Changes
from radarcodec.formats.wsr98d._update import headers
from radarcodec.formats.wsr98d._update.cuts import cut_index, radials_of, rearrange
from radarcodec.formats.wsr98d._update.moments import update_moments


def update(document: Document[Any], changes: Changes) -> None:
    if not changes.is_structural:
        return
    root = document.root
    cuts = {sweep.index: root.cuts[cut_index(root, sweep.old)] for sweep in changes.kept}
    has_edits = any(sweep.rays or sweep.settings or sweep.has_new_fields for sweep in changes.kept)
    radials = radials_of(root, changes) if has_edits or changes.is_rearranged else {}
    headers.update_site(root, changes)
    headers.update_task(root, changes)
    update_moments(cuts, radials, changes)
    for sweep in changes.kept:
        headers.update_cut(root, cuts[sweep.index], sweep, changes)
        headers.update_radials(radials.get(sweep.index, []), sweep, changes)
    if changes.is_rearranged:
        rearrange(root, radials, changes)
