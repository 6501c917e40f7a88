"""The fields of a sweep as the layers and quality groups of its dataset."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from radarcodec._convert.binary_targets import report_merged_reasons
from radarcodec._convert.draft import Draft, Scan, free_name
from radarcodec._convert.gates import BELOW_THRESHOLD, MISSING, NOT_SCANNED, Gates, settle
from radarcodec._convert.tree_targets import compressed
from radarcodec.formats.odim._prfs import RATE_KEYS
from radarcodec.formats.odim._volume.how_metadata import FOREIGN, NATIVE
from radarcodec.formats.odim._writer.how_metadata import describe, nested_of
from radarcodec.formats.odim._writer.other_readers import NAMES_OF_XRADAR
from radarcodec.runtime import units
from radarcodec_generated.odim import views
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.quantities import QUANTITIES

Names = dict[tuple[str, str | None], str]
"""What each field is called in the file, by its key and quantity."""

_LINKS = ("is_quality_field", "is_quality", "qualified_variables", "ancillary_variables")
_TERMS = SCHEMA.enums["quantity"].terms


def names_in_file(draft: Draft, version: str) -> Names:
    """Two fields of one sweep never share one."""
    names: Names = {}
    parts = draft.by_name()
    for key, _ in draft.by_claim():
        for quantity in dict.fromkeys(g.quantity for g in parts[key] if not is_quality(g)):
            sweeps = (
                scan
                for scan in draft.scans
                if any((own.name, own.quantity) == (key, quantity) for own in scan.fields)
            )
            others = [other for scan in sweeps for other in scan.fields if other.name != key]
            beside = {names.get((other.name, other.quantity), "") for other in others}
            wanted = _term_for(quantity, version)
            if wanted is None or wanted in beside:
                if wanted:
                    message = f"another field is {wanted} already, so it keeps its own name"
                    draft.report.note("renamed", key, message)
                wanted = without_meaning(key, beside, [other.name for other in others])
            names[key, quantity] = wanted
            if wanted != key:
                draft.report.note("renamed", key, f"it becomes {wanted}")
    return names


def _term_for(quantity: str | None, version: str) -> str | None:
    row = QUANTITIES.get(quantity or "")
    wanted = row.odim if row else quantity
    term = SCHEMA.term("quantity", wanted, version)
    if row and term and term.versions and version not in term.versions:
        return row.names.get("odim", (wanted,))[0]
    return wanted


def without_meaning(name: str, taken: Iterable[str] = (), keys: Iterable[str] = ()) -> str:
    """A name like this one, which no reader of ODIM takes for a quantity."""
    return free_name(name.strip() or "field", [*taken, *keys, *_TERMS, *NAMES_OF_XRADAR])


def is_quality(gates: Gates) -> bool:
    marks = (gates.details.get(name) for name in _LINKS[:2])
    return "true" in map(str.lower, map(str, marks)) and not gates.quantity


def in_common_order(scans: Sequence[Scan], names: Names) -> None:
    """Py-ART takes dataN for the same quantity in every dataset, so the commonest come first."""

    def name_of(gates: Gates) -> str:
        return names.get((gates.name, gates.quantity), gates.name)

    counts = Counter(name_of(gates) for scan in scans for gates in scan.fields)
    ranks = {name: rank for rank, (name, _) in enumerate(counts.most_common())}
    for scan in scans:
        scan.fields.sort(key=lambda gates: ranks[name_of(gates)])


def add_fields(
    dataset: views.Dataset, scan: Scan, names: Names, draft: Draft, level: int
) -> list[tuple[views.Layer, Gates]]:
    moments = [gates for gates in scan.fields if not is_quality(gates)]
    qualities = [gates for gates in scan.fields if is_quality(gates)]
    if not moments:
        moments, qualities = qualities, []
    dataset.layers = [views.Layer() for _ in moments]
    layers = dict(zip((gates.name for gates in moments), dataset.layers, strict=True))

    def note_key(gates: Gates, key: str) -> None:
        if key != gates.name:
            draft.report.note("renamed", gates.name, f"it becomes {key}")

    for gates in moments:
        if (name := names.get((gates.name, gates.quantity))) is None:
            note_key(gates, name := without_meaning(gates.name))
        fill(layers[gates.name], gates, name, scan, draft, level)
    for gates in qualities:
        qualified = [
            other.name
            for other in moments
            if gates.name in str(other.details.get("ancillary_variables", "")).split()
            or other.name in str(gates.details.get("qualified_variables", "")).split()
        ]
        is_own = len(qualified) == 1 and (len(moments) > 1 or gates.name.startswith(qualified[0]))
        owner = layers[qualified[0]] if is_own else dataset
        name = without_meaning(gates.name.removeprefix(f"{qualified[0]}_" if is_own else ""))
        note_key(gates, f"{owner.what.quantity}_{name}" if is_own else name)
        owner.qualities.append(quality := views.Quality())
        fill(quality, gates, None if name == quality._name else name, scan, draft, level)
    return [(layers[gates.name], gates) for gates in moments]


def fill(
    group: views.Layer | views.Quality,
    gates: Gates,
    name: str | None,
    scan: Scan,
    draft: Draft,
    level: int,
) -> None:
    what, version = group.what, group.spec_version
    in_quality = isinstance(group, views.Quality)
    report_merged_reasons(gates, (NOT_SCANNED, BELOW_THRESHOLD), "nodata", draft.report)
    if gates.special or not in_quality:
        gates = _with_odim_codes(_narrowed(gates))
        what.nodata, what.undetect = gates.special[NOT_SCANNED], gates.special[BELOW_THRESHOLD]
    term, factor = SCHEMA.term("quantity", name, version), 1.0
    if term and term.unit and gates.units and term.unit != gates.units:
        is_length = units.convertible(gates.units, term.unit)
        factor = units.convert(1.0, gates.units, term.unit) if is_length else 1.0
    what.quantity, what.gain, what.offset = name, gates.gain * factor, gates.offset * factor
    group.data = compressed(views.Array(gates.codes), level)
    details = {key: value for key, value in gates.details.items() if key not in _LINKS}
    meanings = str(details.get("flag_meanings", "")).split()
    if len(meanings) == np.size(details.get("flag_values", ())) > 0 and "flag_masks" not in details:
        codes = np.ravel(details["flag_values"])
        if max(len(meaning.encode()) for meaning in meanings) < 64 and (codes % 1 == 0).all():
            group.legend = list(zip(meanings, codes.astype(int).tolist(), strict=True))
            del details["flag_meanings"], details["flag_values"]
    if term is None:
        stated = {"quantity": gates.quantity, "units": gates.units}
        details |= {key: text for key, text in stated.items() if text}
    # A key such as `comment` must not pass for the sweep's.
    own = {key: value for key, value in details.items() if key.startswith(NATIVE)}
    rates = () if in_quality else RATE_KEYS  # They go with the other rates.
    describe(group.how, {key: own[key] for key in own if key not in rates}, draft, scan)
    describe(group.how, nested_of(gates.name, scan), draft, scan)
    for key in (key for key in details if key not in own):
        describe(group.how, {f"{NATIVE}{FOREIGN}{key}": details[key]}, draft)


def _narrowed(gates: Gates) -> Gates:
    """CfRadial has no unsigned types, so it holds ODIM's usual codes in wider ones."""
    dtype = gates.codes.dtype
    if dtype.kind != "i" or dtype.itemsize not in (2, 4) or not gates.special:
        return gates
    low, high = gates.codes.min(), gates.codes.max()
    # netCDF's default fill is special even in a file that never names it.
    special = {r: code for r, code in gates.special.items() if r != MISSING or low <= code <= high}
    ends = [*(special or gates.special).values(), low, high]
    narrow = np.dtype(f"u{dtype.itemsize // 2}")
    if min(ends) < 0 or max(ends) > np.iinfo(narrow).max:
        return gates
    return replace(gates, codes=gates.codes.astype(narrow), special=special or gates.special)


def _with_odim_codes(gates: Gates) -> Gates:
    kept = (NOT_SCANNED, BELOW_THRESHOLD)
    usual = {BELOW_THRESHOLD: 0} if gates.codes.dtype.kind == "u" else {}
    if MISSING in gates.special and NOT_SCANNED not in gates.special:
        special = {NOT_SCANNED if r == MISSING else r: code for r, code in gates.special.items()}
        gates = replace(gates, special=special)
    dtype, special = settle([gates], kept, gates.codes.dtype, usual)
    others = {reason: special[NOT_SCANNED] for reason in gates.special if reason not in kept}
    return gates.recoded(special | others, dtype)
