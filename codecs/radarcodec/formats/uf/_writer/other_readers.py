"""What Py-ART and xradar get wrong in a file that is right, where writing cannot avoid it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from radarcodec._convert.binary_targets import position
from radarcodec._convert.draft import Draft
from radarcodec._volume.settings import POSITION
from radarcodec.formats.uf._writer.fields import Column, record_groups

Sweeps = Sequence[Sequence[Column]]
Trap = tuple[str, str]

_PYART_NAMES = frozenset("CD CZ DR DZ HC KD LR NP PH RH SQ SW UZ VE VR ZD ZE ZT".split())  # noqa: SIM905
_PYART_TWINS = ({"CZ", "ZE"}, {"ZT", "UZ"}, {"DR", "CD"}, {"SQ", "NP"})
_XRADAR_WRONG_NAMES = {"DZ": "DBTH", "ZT": "DBM", "PH": "UPHIDP"}
_XRADAR_TWINS = ({"CZ", "DB"}, {"ZT", "DM"}, {"DR", "ZD"})
_PPI_MODES = ("azimuth_surveillance", "sector")
_ENGINE = 'open it with engine="radarcodec"'
_APART = "write each kind to a file of its own (sweeps, fields), or write CfRadial"


def report_misreadings(draft: Draft, sweeps: Sweeps) -> None:
    traps = [*_of_the_arrangement(sweeps), *_of_the_rays(draft), *_of_the_settings(draft, sweeps)]
    # These hold for all UF, so a file that was UF before is no worse off.
    was_uf = bool(draft.origins) and all(origin.format == "uf" for origin in draft.origins)
    if not was_uf:
        traps += _of_the_format({column.code for own in sweeps for column in own})
    # A finding about it means that the word is not the source's.
    is_restated = not was_uf or any(f.path == "pulse_width" for f in draft.report.findings())
    if is_restated and any(draft.value("pulse_width", scan) is not None for scan in draft.scans):
        traps.append(("pulse_width", "Py-ART reads half the pulse width from UF; double it"))
    for path, message in traps:
        draft.report.note("misread", path, message)


def _of_the_format(codes: set[str]) -> Iterator[Trap]:
    cures = ["puts each gate half a gate too far out, so subtract that from its ranges"]
    skipped = codes - _PYART_NAMES | {c for twins in _PYART_TWINS if twins <= codes for c in twins}
    if skipped:
        cures.append(f"needs file_field_names=True to read {', '.join(sorted(skipped))}")
    yield "range", f"Py-ART {'; it '.join(cures)}"
    faults = ["puts each gate half a gate too far out", "makes up the times of the rays"]
    faults += [
        f"calls {code} {name}" for code, name in _XRADAR_WRONG_NAMES.items() if code in codes
    ]
    faults += [f"keeps one of {' and '.join(sorted(t))}" for t in _XRADAR_TWINS if t <= codes]
    yield "range", f"xradar {', '.join(faults[:-1])} and {faults[-1]}; {_ENGINE}"


def _of_the_arrangement(sweeps: Sweeps) -> Iterator[Trap]:
    if not all(_fits_first_ray(own, sweeps[0]) for own in sweeps):
        problem = "Py-ART and xradar need each ray in one record with all fields, which do not fit"
        yield "fields", f"{problem}; write fewer fields to a file"
    columns = [column for own in sweeps for column in own]
    if not _share_ranges(columns):
        readers = "Py-ART gives" if all(map(_share_ranges, sweeps)) else "Py-ART and xradar give"
        yield "range", f"{readers} all gates the ranges of the first field and ray; {_APART}"
    for code in dict.fromkeys(column.code for column in columns):
        if len({column.grid.scale for column in columns if column.code == code}) > 1:
            problem = f"Py-ART decodes {code} by the first sweep's scale, but the scales differ"
            yield "fields", f"{problem}; write one sweep to a file"


def _fits_first_ray(columns: Sequence[Column], first: Sequence[Column]) -> bool:
    if len(record_groups(columns)) > 1 or len(columns) != len(first):
        return False
    pairs = zip(columns, first, strict=True)
    return all(own.code == model.code and own.width <= model.width for own, model in pairs)


def _share_ranges(columns: Sequence[Column]) -> bool:
    first, step = columns[0].first[0], columns[0].step[0]
    return all((own.first == first).all() and (own.step == step).all() for own in columns)


def _of_the_rays(draft: Draft) -> Iterator[Trap]:
    modes = dict.fromkeys(
        "rhi" if scan.is_rhi else "ppi" if scan.mode in _PPI_MODES else scan.mode
        for scan in draft.scans
    )
    if len(modes) > 1:
        yield "sweeps", f"Py-ART gives all sweeps the mode of the first; {_APART}"
    for mode in (mode for mode in modes if mode not in ("ppi", "rhi")):
        yield "sweeps", f"xradar cannot read a UF sweep in the mode {mode}; {_ENGINE}"
    positions = np.concatenate([position(draft, scan) for scan in draft.scans], axis=1)
    for name, places in zip(POSITION, positions, strict=True):
        if np.isnan(places[0]):
            yield (
                name,
                f"Py-ART and xradar take the mark of an unknown {name} for a number; give it",
            )
        elif np.nanmax(places) > np.nanmin(places):
            problem = "Py-ART and xradar give all rays the position of the first"
            yield "sweeps", f"{problem}; write CfRadial for a radar that moves"
    if any(np.isnan([*s.azimuth, *s.elevation, s.fixed_angle]).any() for s in draft.scans):
        yield "azimuth", "Py-ART and xradar read an unknown angle as -512 degrees; mask that value"
    if draft.span() is None:
        problem = "Py-ART and xradar read the unknown times as 1 January 1970"
        yield "time", f"{problem}; give time_coverage_start"


def _of_the_settings(draft: Draft, sweeps: Sweeps) -> Iterator[Trap]:
    for key in ("prt", "pulse_width", "nyquist_velocity"):
        for scan, columns in zip(draft.scans, sweeps, strict=True):
            having = [c for c in columns if c.has_nyquist or key != "nyquist_velocity"]
            found = [draft.per_ray(key, scan, column.gates) for column in having]
            if any(not np.allclose(own, found[0], atol=0, equal_nan=True) for own in found):
                problem = f"Py-ART gives all fields the {key} of {having[0].code}"
                yield key, f"{problem}; write the others to a file of their own (fields)"
                break
