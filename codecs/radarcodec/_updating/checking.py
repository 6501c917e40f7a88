"""Reading a document again after an update, to report whatever did not arrive."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from radarcodec._convert.draft import steady
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._updating.comparing import FLOAT32
from radarcodec._updating.pairing import BLUR, ray_order, shifts
from radarcodec._volume import Sweep, Volume
from radarcodec._volume.angles import turn
from radarcodec._volume.settings import POSITION, of_field, own_settings, same
from radarcodec.runtime.findings import Finding

_UNITS = {"azimuth": "degrees", "elevation": "degrees", "time": "s"}
# These follow from where a sweep lies in the file.
_PLACES = ("sweep_number", "first_ray")


def report_shortfall(changes: Changes, now: Volume) -> None:
    report = changes.report
    told = {finding.path for finding in report.findings() if finding.severity != "info"}
    site = {name: getattr(now, name) for name in POSITION}
    _of_settings(changes.site, site, {}, told, report)
    # A format may state with each sweep what was given for the volume.
    held = {key: sweep.metadata[key] for sweep in now.sweeps for key in sweep.metadata}
    _of_settings(changes.settings, held | now.metadata, changes.old.metadata, told, report)
    if len(now.sweeps) != len(changes.sweeps):
        if not any(path.startswith("sweeps") for path in told):
            message = f"the file has {len(now.sweeps)} sweeps, not {len(changes.sweeps)}"
            report.note("changed", "sweeps", message)
        return
    for wanted, sweep in zip(changes.sweeps, now.sweeps, strict=True):
        if isinstance(wanted, SweepChanges) and wanted.is_structural:
            _of_sweep(wanted, sweep, changes, told)
            held = now.metadata | sweep.metadata
            for name in wanted.new.fields:
                own = of_field(held, changes.renamed.get(name, name))
                held |= {
                    f"{name}_{key}": own.get(key) for key in own_settings(wanted.settings, name)
                }
            _of_settings(wanted.settings, held, wanted.old.metadata, told, report)
        elif isinstance(wanted, SweepChanges) and sweep.mode != wanted.new.mode:
            report.note("changed", wanted.path, f"its mode is {sweep.mode}, not {wanted.new.mode}")


def _of_sweep(wanted: SweepChanges, sweep: Sweep, changes: Changes, told: set[str]) -> None:
    report, new = changes.report, wanted.new
    if len(sweep.azimuth) != len(new.azimuth):
        message = f"it has {len(sweep.azimuth)} rays, not {len(new.azimuth)}"
        return report.note("changed", wanted.path, message)
    order = ray_order(new, sweep)[0]
    for name in BLUR.keys() - told:
        moved = np.abs(shifts(new, sweep, name, order))
        if np.isinf(moved).any():
            report.note("changed", name, "the file cannot say which rays have none")
        most = float(moved[np.isfinite(moved) & (moved > BLUR[name])].max(initial=0))
        report.worst("rounded", name, f"it moves by up to {{}} {_UNITS[name]}", most)
    if "fixed_angle" not in told and (off := abs(turn(sweep.fixed_angle - new.fixed_angle))) > 1e-4:
        report.worst("rounded", "fixed_angle", "it moves by up to {} degrees", float(off))
    if sweep.mode != new.mode and wanted.path not in told:
        report.note("changed", wanted.path, f"its mode is {sweep.mode}, not {new.mode}")
    for name in wanted.added.keys() - told:
        if changes.renamed.get(name, name) not in sweep.fields:
            report.note("dropped", name, "the format has no place for it")
        else:
            given, read = wanted.added[name].quantity, sweep.fields[changes.renamed.get(name, name)]
            if given and read.quantity and given != read.quantity:
                report.note("changed", name, f"it is read as {read.quantity}, not as {given}")
    if len(sweep.fields) < len(new.fields):
        for name in new.fields.keys() - wanted.added.keys() - sweep.fields.keys() - told:
            report.note("dropped", name, "it was stored with a field that is dropped")
    for name in set(wanted.dropped) - wanted.added.keys() - set(changes.renamed.values()) - told:
        if name in sweep.fields and not np.isnan(sweep.fields[name].values()).all():
            report.note("changed", name, "it is still in the file")
    return None


def _of_settings(
    wanted: Mapping[str, Any],
    held: Mapping[str, Any],
    before: Mapping[str, Any],
    told: set[str],
    report: Report,
) -> None:
    for key in (key for key in wanted if key not in told and key not in _PLACES):
        value, found = (np.asarray(steady(np.asarray(own.get(key)))) for own in (wanted, held))
        if wanted[key] is None:
            if held.get(key) is not None and (key in POSITION or same(held[key], before.get(key))):
                report.note("changed", key, "the format cannot leave it out, so it stays")
        elif held.get(key) is None:
            report.lost_metadata(key)
        elif value.dtype.kind in "iuf" and found.dtype.kind in "iuf" and _fit(value, found):
            off = np.nan_to_num(np.abs(found - value))
            most = float(np.where(off > FLOAT32 * np.abs(value), off, 0).max())
            if (
                key in before
                and most
                and same(held[key], before[key])
                and most > 0.05 * abs(found).max()
            ):
                report.note("changed", key, "the format cannot hold the new value, so it stays")
            else:
                report.worst("rounded", key, "it moves by up to {}", most)
        elif not same(np.char.lower(value.astype(str)), np.char.lower(found.astype(str))):
            report.note("changed", key, f"the file holds {str(found)[:60]} instead")


def _fit(left: Any, right: Any) -> bool:
    return bool(left.shape == right.shape or not left.ndim or not right.ndim)


def report_new_findings(
    before: Sequence[Finding], after: Sequence[Finding], report: Report
) -> None:
    """A finding stands for many places, whose first may have moved or gone."""

    def kinds(finding: Finding) -> set[tuple[str, str]]:
        return {(finding.rule, re.sub(r"\d+|[^/]+(?=:)", "#", finding.path))} | (
            {(finding.rule, finding.message)} if finding.rule != "missing" else set()
        )

    known = {kind for finding in before for kind in kinds(finding)}
    for finding in after:
        if finding.severity != "info" and not kinds(finding) & known:
            report.note("invalid", finding.path, finding.message)
