"""Writing the changes of a volume into a NEXRAD file."""

from __future__ import annotations

from dataclasses import replace
from itertools import accumulate, pairwise
from typing import Any

from radarcodec._document.base import Document
from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats.nexrad._update import cuts, headers
from radarcodec.formats.nexrad._update.moments import update_moments
from radarcodec.formats.nexrad._volume.compressed_radials import message_lists, uncompress
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.nexrad.records import LegacyRadial, Pattern, Radial

_ALL_OF_RAYS = {"azimuth", "elevation", "time", "fixed_angle"}


def update(document: Document[Any], changes: Changes) -> None:
    places = [getattr(own, "index", None) for own in changes.sweeps]
    is_rearranged = places != list(range(len(changes.old.sweeps)))
    edited = [own for own in changes.kept if own.rays or own.settings or own.added or own.dropped]
    if not (changes.site or changes.settings or edited or is_rearranged):
        return
    root = document.root
    lists = message_lists(root)
    if any([*map(uncompress, lists)]):
        changes.report.note("changed", "sweeps", "the radials are no longer compressed one by one")
    messages = [message for own in lists for message in own]
    radials = [own for own in messages if isinstance(own, Radial | LegacyRadial)]
    ends = list(accumulate((len(sweep.azimuth) for sweep in changes.old.sweeps), initial=0))
    by_sweep = [radials[start:end] for start, end in pairwise(ends)]
    pattern = next((own for own in messages if isinstance(own, Pattern) and own.cuts), None)
    if pattern and pattern.pattern_number != changes.old.metadata.get("scan_id"):
        pattern = None
    headers.update_volume(getattr(root, "header", None), messages, radials, changes)
    wanted = []
    for sweep in changes.sweeps:
        if isinstance(sweep, Sweep):
            own = cuts.blank_radials(radials[-1], len(sweep.azimuth))
            cut = cuts.cut_of(radials[-1], pattern)
            cut = cut and replace(cut, super_resolution=int(len(own) > 540))
            settings = {"nyquist_velocity": None, "prt": None} | changes.new.metadata
            headers.update_sweep(own, cut, sweep, _ALL_OF_RAYS, settings | sweep.metadata)
            if not own or not update_moments(own, [], sweep.fields, [], changes):
                raise RadarCodecError("a new sweep needs rays, and a field that the file can hold")
            if sweep.mode != "azimuth_surveillance":
                changes.report.note("changed", "sweeps", f"a new {sweep.mode} is read as a PPI")
        else:
            own = by_sweep[sweep.index]
            cut, held = cuts.cut_of(own[0], pattern), sweep.new.metadata
            inherited = {key: new for key, new in changes.settings.items() if held.get(key) is None}
            headers.update_sweep(own, cut, sweep.new, sweep.rays, sweep.settings | inherited)
            update_moments(own, list(sweep.old.fields), sweep.added, sweep.dropped, changes)
        wanted.append((own, cut))
    if is_rearranged:
        cuts.renumber(wanted, radials, pattern)
        cuts.refill(root, lists, [radial for own, _ in wanted for radial in own])
