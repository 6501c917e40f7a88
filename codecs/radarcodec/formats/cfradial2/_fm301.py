"""What FM 301 asks of a file beyond CfRadial 2.1, and what keeps a file from meeting it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from radarcodec._convert.draft import Draft, free_name
from radarcodec._convert.gates import Gates
from radarcodec._convert.origins import source_version
from radarcodec._convert.report import Report
from radarcodec._volume.quantities import identify
from radarcodec.formats._cfradial.writer import fields as field_writing
from radarcodec.formats._cfradial.writer.metadata import REQUIRED_TEXTS, is_mobile
from radarcodec.formats.cfradial2._format import undefined_attributes
from radarcodec.formats.cfradial2._versions import FM301, NCAR, WMO_PREFIX
from radarcodec.runtime.tree.building import complete
from radarcodec.runtime.tree.validate import every_finding
from radarcodec_generated.cfradial2 import views
from radarcodec_generated.cfradial2.schema import SCHEMA

_MOMENTS = SCHEMA.enums["moment"].terms
_MOVES = "FM 301 is not for platforms that move"
_MOST_NAMED = 6


@dataclass
class Obstacles:
    lacking: list[str] = field(default_factory=list)
    """The keys under which the user can supply what the source lacks."""
    others: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.lacking or self.others)

    def report(self, report: Report, is_asked_for: bool) -> None:
        keys, reasons = list(dict.fromkeys(self.lacking)), list(dict.fromkeys(self.others))
        if keys:
            more = f" and {len(keys) - _MOST_NAMED} more" * (len(keys) > _MOST_NAMED)
            reasons.append(f"the source lacks {', '.join(keys[:_MOST_NAMED])}{more}")
        message = f"the file claims CfRadial {NCAR} and not FM 301: {'; '.join(reasons)}"
        if is_asked_for:
            report.note("changed", "version", message)
            for key in keys:
                report.missing(key)
        else:
            advice = f'; version="{FM301}" (--version {FM301}) lists all that it needs'
            report.note("not_claimed", "version", message + advice * (not self.others))


def evident_obstacles(draft: Draft) -> Obstacles:
    """Those that show without building the file. Nearly every source has one."""
    if is_mobile(draft):
        return Obstacles(others=[_MOVES])
    needed = (item for item in SCHEMA.layouts[SCHEMA.root].items if item.at(FM301).required)
    keys = (item.name for item in needed if item.name.startswith(WMO_PREFIX) and not item.equals)
    return Obstacles([key for key in keys if key not in draft.metadata])


def obstacles_in(root: views.File, draft: Draft, names: Mapping[str, str]) -> Obstacles:
    """`names` are those that `name_moments` gave."""
    complete(root)
    findings, found = [*every_finding(root), *undefined_attributes(root)], Obstacles()
    rules = {finding.rule for finding in findings}
    has_track = any(sweep.georeference for sweep in root.sweeps.values())
    if has_track or rules & {"mobile_platform", "platform_motion"}:
        return Obstacles(others=[_MOVES])
    source_names = {new: old for old, new in names.items()}
    for finding in (finding for finding in findings if finding.severity == "error"):
        owner, colon, attribute = finding.path.rpartition("/")[2].partition(":")
        key = source_names.get(owner, owner) + colon + attribute if owner else attribute
        if finding.rule == "missing":
            found.lacking.append(key)
        else:
            found.others.append(f"{key}: {finding.message}")
    # A blank fills these places, and earns no claim unless a file of FM 301 had it so.
    spared = REQUIRED_TEXTS if source_version(draft.origins, "cfradial2") == FM301 else ()
    blank = (found.path for found in draft.report.findings() if found.rule == "missing")
    found.lacking += [key for key in blank if key not in spared and ":standard_name" not in key]
    return found


def put_in_order(draft: Draft) -> None:
    ordered = sorted(draft.scans, key=lambda scan: scan.time.min())
    if ordered != draft.scans:
        draft.report.note("reordered", "sweeps", "FM 301 numbers them in the order of their times")
        draft.scans = ordered


@cache
def _quantities() -> dict[str, str | None]:
    """What a field is that has each name of the table of moments."""
    return {name: identify(name, _description(name)).key for name in _MOMENTS}


def _description(moment: str) -> dict[str, str]:
    term = _MOMENTS[moment]
    return {"standard_name": term.aliases[0], "long_name": term.doc, "units": term.unit}


def name_moments(draft: Draft) -> dict[str, str]:
    """Describes the well-known moments as FM 301 does. Gives the name of each field's variable."""
    field_writing.keep_meanings_apart(draft)
    fields, moments = draft.by_claim(), dict[str, str]()
    for name, gates in fields:
        if (moment := _moment_of(gates)) and moment not in moments.values():
            moments[name] = moment
    for scan in draft.scans:
        scan.fields[:] = [_described(g, moments.get(g.name), draft.report) for g in scan.fields]
    names = dict(moments)
    for name in (name for name, _ in fields if name in _MOMENTS and name not in moments):
        # Under this name it would be taken for what it is not.
        names[name] = free_name(name, [*_MOMENTS, *dict(fields), *names.values()])
    return names


def _moment_of(gates: Gates) -> str | None:
    key, name = gates.identity.key, gates.name
    if key is None:
        stated = gates.details.get("standard_name")
        return name if name in _MOMENTS and stated == _MOMENTS[name].aliases[0] else None
    fitting = [moment for moment, own in _quantities().items() if own == key]
    return next((moment for moment in (name, key, *reversed(fitting)) if moment in fitting), None)


def _described(gates: Gates, moment: str | None, report: Report) -> Gates:
    if moment is None:
        return gates
    description = _description(moment)
    units = description.pop("units") if gates.identity.key else None
    description.pop("units", None)
    for key, text in description.items():
        if gates.details.get(key, text) != text:
            report.note("renamed", f"{gates.name}:{key}", f"it becomes {text!r}")
    return replace(gates, units=units or gates.units, details={**gates.details, **description})
