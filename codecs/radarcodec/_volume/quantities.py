"""Which quantity a field is, from all that its file says of it, by quantities.yaml."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cache, lru_cache
from typing import Any

from radarcodec.runtime import units
from radarcodec.runtime.quantities import UNKNOWN, Quantity, spelling
from radarcodec_generated.quantities import (
    CORRECTED_NAMES,
    KINDS,
    QUALIFIERS,
    QUANTITIES,
    UNIT_SPELLINGS,
)

REASONS_ATTRIBUTE = "why_empty_variable"
"""Names the variable that says why each of a field's gates is empty."""
QUANTITY_ATTRIBUTE = "odim_quantity"
"""States the quantity where a field's name and other attributes would not settle it."""
_GIVEN_TO = "odim_quantity_given_to"
"""The field and quantity as they were labelled. xarray copies attributes to derived fields."""
LABEL_ATTRIBUTES = (QUANTITY_ATTRIBUTE, _GIVEN_TO)
_TEXTS = ("standard_name", "proposed_standard_name", "long_name")
# Each pair excludes one another.
_OPPOSITES = (
    ("horizontal", "vertical"),
    ("copolar", "crosspolar"),
    ("uncorrected", "corrected"),
    ("uncorrected", "dealiased"),
)
# What follows these in a long name is how the quantity was made, and not what it is.
_ASIDE = re.compile(r"[,;:(]|\b(with|after|using|from|for|on|by|where)\b", re.IGNORECASE)
_SHORTEST_NAME = 3


class Evidence(IntEnum):
    """What settled a quantity. Of two fields with one quantity, the lower claims it."""

    ITS_NAME = 0
    """The field is named as ODIM names the quantity."""
    KNOWN_NAME = 1
    DESCRIPTION = 2
    NONE = 3


@dataclass(frozen=True)
class Identity:
    key: str | None = None
    """Of its row in the table, which has some quantities that ODIM lacks."""
    evidence: Evidence = Evidence.NONE
    is_corrected: bool = False
    """Corrected beyond what the quantity implies, as UF's CZ is beside DZ."""
    doubt: str = ""
    """Why a field that looks like a quantity has none."""
    inherited: tuple[str, ...] = ()
    """Attributes that describe the field from which this one was derived."""

    @property
    def row(self) -> Quantity:
        return QUANTITIES.get(self.key or "", UNKNOWN)

    @property
    def quantity(self) -> str | None:
        """Versions of ODIM, and its writers, have names that the table lacks."""
        return self.row.odim if self.key in QUANTITIES else self.key


def stated_identity(name: str, quantity: str | None, unit: str | None) -> Identity:
    """For a field whose format, or whose maker, states the quantity outright."""
    if quantity is None:
        key = _names().get(name) or _codes().get(name.upper())
        row = QUANTITIES.get(key or "")
        is_row = row is not None and row.odim is None and row.units == unit
        return Identity(key, Evidence.KNOWN_NAME) if is_row else Identity()
    evidence = Evidence.ITS_NAME if name == quantity else Evidence.KNOWN_NAME
    is_corrected = name.upper() in CORRECTED_NAMES or "corrected" in _read(name).qualifiers
    return Identity(quantity, evidence, is_corrected)


def identify(name: str, attributes: Mapping[Any, Any], *, may_be_derived: bool = False) -> Identity:
    """No quantity where they disagree, or leave the channel or the correction open.

    `may_be_derived` is for xarray, whose arithmetic keeps attributes: there a known name with
    its own units outweighs descriptions of something else.
    """
    texts = {key: text for key in _TEXTS if (text := str(attributes.get(key) or "").strip())}
    unit = str(attributes.get("units") or "").strip()
    if QUANTITY_ATTRIBUTE in attributes:
        label, given = str(attributes[QUANTITY_ATTRIBUTE]), str(attributes.get(_GIVEN_TO, ""))
        # A label that differs from the one given has been set by hand since.
        is_inherited = given.endswith(f" as {label}") and given != f"{name} as {label}"
        row = QUANTITIES.get(label, UNKNOWN)
        is_overruled = not (given or _fits_name(row, name) or not may_be_derived)
        if not is_inherited and not is_overruled and _fits(unit, row):
            return stated_identity(
                name, Identity(label).quantity if label != "none" else None, unit
            )
        if row is not UNKNOWN:
            return _despite(name, texts, unit, row)
    found = _weighed(name, texts, unit)
    if found.key is None and may_be_derived:
        others = (QUANTITIES[_usual(kind)] for text in texts.values() if (kind := _read(text).kind))
        if (other := next((row for row in others if not _fits(unit, row)), None)) is not None:
            return _despite(name, texts, unit, other)
    return found


def label_for(
    name: str, attributes: Mapping[Any, Any], quantity: str | None, *, always: bool = False
) -> dict[str, str]:
    """What to add so that `identify` gives `quantity`: nothing if it does, unless `always`."""
    plain = {key: value for key, value in attributes.items() if key not in LABEL_ATTRIBUTES}
    if identify(name, plain).quantity == quantity and not (always and quantity):
        return {}
    label = quantity or "none"
    return {QUANTITY_ATTRIBUTE: label, _GIVEN_TO: f"{name} as {label}"}


def claim_of(name: str, identity: Identity) -> tuple[object, ...]:
    """Of several fields with values and one quantity, the least is that quantity's field."""
    usual = [known.upper() for own in identity.row.names.values() for known in own]
    place = usual.index(name.upper()) if name.upper() in usual else len(usual)
    return identity.evidence, not identity.is_corrected, place, len(name), name


def unit_factor(unit: str | None, row: Quantity) -> float | None:
    """What turns values in `unit` into the row's units; None if they are of another kind."""
    if not unit or row.units is None or spelling(unit) in UNIT_SPELLINGS[row.units]:
        return 1.0
    return units.factor(unit, row.units)


def _fits(unit: str, row: Quantity) -> bool:
    return unit_factor(unit, row) is not None


def _fits_name(row: Quantity, name: str) -> bool:
    said = _read(name, is_name=True)
    return row is UNKNOWN or (said.kind in ("", row.kind) and "other" not in said.qualifiers)


def _despite(name: str, texts: Mapping[str, str], unit: str, parent: Quantity) -> Identity:
    """The identity of a field that was derived from a `parent`, and still has its description."""
    inherited = [key for key, text in texts.items() if _read(text).kind in ("", parent.kind)]
    found = _weighed(name, {key: texts[key] for key in texts if key not in inherited}, unit)
    if found.row is parent:
        return found
    doubt = f"it is described as {parent.long_name}, but its name or its units are new"
    return replace(found, doubt="" if found.key else doubt, inherited=tuple(inherited))


@dataclass(frozen=True)
class _Said:
    """What one name or description says."""

    kind: str = ""
    qualifiers: frozenset[str] = frozenset()
    is_plain: bool = False
    """It has no word that is unknown, and is too long to be a coincidence."""


def _weighed(name: str, texts: Mapping[str, str], unit: str) -> Identity:
    named = _read(name, is_name=True)
    said = {key: _read(text, is_prose=key == "long_name") for key, text in texts.items()}
    key = _names().get(name) or _names().get(name.upper())
    if key is not None:
        named = _Said(QUANTITIES[key].kind, QUANTITIES[key].qualifiers, True)
        if named.kind not in KINDS:
            # It has no words of its own, and those of "probability of rain" would mislead.
            said = {}
    prose = said.get("long_name", _Said())
    if prose.kind and named.is_plain and not _fits(unit, QUANTITIES[_usual(prose.kind)]):
        # As in KDP's "derivative of differential phase": the units show that more is meant.
        del said["long_name"]
    kinds = {own.kind for own in (named, *said.values()) if own.kind}
    qualifiers = named.qualifiers.union(*(own.qualifiers for own in said.values()))
    if not kinds or "other" in qualifiers:
        return Identity()
    if len(kinds) > 1 or any(qualifiers.issuperset(pair) for pair in _OPPOSITES):
        return Identity(doubt="its name and its description disagree")
    kind = kinds.pop()
    chosen = _chosen(kind, qualifiers)
    if chosen is None or key not in (None, chosen):
        return Identity(doubt="its name and its description disagree" if key else "")
    row = QUANTITIES[chosen]
    if not _fits(unit, row):
        return Identity(doubt=f"its units are {unit!r}, not {row.units!r}")
    is_corrected = name.upper() in CORRECTED_NAMES or bool(
        {"corrected", "dealiased"} & (qualifiers - row.qualifiers)
    )
    if named.is_plain:
        evidence = Evidence.ITS_NAME if name == chosen else Evidence.KNOWN_NAME
    elif not any(own.kind for own in said.values()):
        return Identity()
    elif open_point := _left_open(row, named, said, texts):
        return Identity(doubt=f"it is {row.long_name}, but the file leaves {open_point} open")
    else:
        evidence = Evidence.DESCRIPTION
    # Of a velocity, "corrected" may mean dealiased, or filtered, or freed of the platform's motion.
    is_vague = "corrected" in named.qualifiers and "dealiased" not in qualifiers
    if is_vague and _has(kind, "dealiased"):
        return Identity(doubt=f"it is {row.long_name}, but the file leaves the correction open")
    return Identity(chosen, evidence, is_corrected)


def _left_open(
    row: Quantity, named: _Said, said: Mapping[str, _Said], texts: Mapping[str, str]
) -> str:
    """A name of the right kind implies the usual channel and correction, as `DBZ_F` does."""
    if named.kind or any(QUANTITIES.get(_names().get(text, "")) is row for text in texts.values()):
        return ""
    qualifiers = named.qualifiers.union(*(own.qualifiers for own in said.values()))
    if row.qualifiers & {"horizontal", "vertical"} - qualifiers:
        return "the channel"
    is_told = qualifiers & {"corrected", "uncorrected", "dealiased"} or (
        "long_name" in said and said["long_name"].kind
    )
    return "the correction" if _has(row.kind, "uncorrected") and not is_told else ""


def _rows(kind: str) -> dict[str, Quantity]:
    return {key: row for key, row in QUANTITIES.items() if row.kind == kind}


def _has(kind: str, qualifier: str) -> bool:
    return any(qualifier in row.qualifiers for row in _rows(kind).values())


def _usual(kind: str) -> str:
    return _chosen(kind, frozenset()) or next(iter(_rows(kind)))


@lru_cache(maxsize=256)
def _chosen(kind: str, qualifiers: frozenset[str]) -> str | None:
    """The row with just these qualifiers, of those that tell the kind's rows apart."""
    wanted = {word for word in qualifiers & {"uncorrected", "dealiased"} if _has(kind, word)}
    if _has(kind, "horizontal"):
        wanted |= qualifiers & {"horizontal", "vertical", "crosspolar"}
    by_qualifiers = {row.qualifiers: key for key, row in _rows(kind).items()}
    usual = set() if "vertical" in wanted else {"horizontal"}
    return by_qualifiers.get(frozenset(wanted)) or by_qualifiers.get(frozenset(wanted | usual))


@cache
def _names() -> dict[str, str]:
    """The row of each name that means one row and no other."""
    found = {
        name: key
        for key, row in QUANTITIES.items()
        for name in (*row.names.get("cfradial", ()), *row.names.get("odim", ()))
    }
    return {name.upper(): key for name, key in found.items()} | found | {k: k for k in QUANTITIES}


@cache
def _codes() -> dict[str, str]:
    return {
        code.upper(): key
        for key, row in QUANTITIES.items()
        for format in ("uf", "wsr98d")
        for code in row.names.get(format, ())
    }


@cache
def _phrases() -> dict[tuple[str, ...], tuple[str, frozenset[str]]]:
    """The kind, if any, and the qualifiers that each run of words stands for."""
    found = {
        tuple(_words(phrase)): ("", frozenset({qualifier} - {"nothing"}))
        for qualifier, phrases in QUALIFIERS.items()
        for phrase in phrases
    }
    for kind, phrases in KINDS.items():
        for phrase in phrases:
            text, *implied = phrase.split(" = ")
            found[tuple(_words(text))] = (kind, frozenset(implied))
    return found


def _words(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z])", " ", text[:300])
    return re.findall(r"[a-z0-9]+", spaced.lower().replace("isation", "ization"))


def _parts(word: str) -> list[str]:
    """A word such as `Zv` or `uDBZ`, as the kind and the qualifier that it runs together."""
    if (word,) not in _phrases():
        for cut in (-1, -2, 1):
            parts = [word[:cut], word[cut:]]
            kinds = [_phrases().get((part,), (None,))[0] for part in parts]
            if kinds[cut < 0] == "" and kinds[cut > 0]:
                return parts
    return [word]


def _meanings(words: list[str]) -> Iterator[tuple[str, frozenset[str]] | None]:
    """Of each phrase in turn, the longest first. None for a word that is unknown."""
    while words:
        runs = (tuple(words[:length]) for length in range(min(len(words), 9), 0, -1))
        phrase = next((run for run in runs if run in _phrases()), ())
        yield _phrases().get(phrase)
        words = words[max(len(phrase), 1) :]


@lru_cache(maxsize=1024)
def _read(text: str, is_name: bool = False, is_prose: bool = False) -> _Said:
    if not is_name and (key := _names().get(text)) and text in QUANTITIES:
        return _Said(QUANTITIES[key].kind, QUANTITIES[key].qualifiers)
    aside = _ASIDE.search(text) if is_prose else None
    head, tail = (text[: aside.start()], text[aside.start() :]) if aside else (text, "")
    words = [part for word in _words(head) for part in ([word] if is_prose else _parts(word))]
    meanings = list(_meanings(words))
    known = [meaning for meaning in meanings if meaning]
    kinds = list(dict.fromkeys(kind for kind, _ in known if kind))
    qualifiers = {word for _, own in known for word in own}
    qualifiers |= {word for own in _meanings(_words(tail)) if own for word in own[1] - {"other"}}
    if "towards" in qualifiers and "away" not in qualifiers:
        qualifiers.add("other")
    if len(kinds) > 1 and not is_prose:
        qualifiers.add("other")
    for pair in _OPPOSITES:
        # As in "H/V", or "corrected from the raw values".
        qualifiers -= set(pair) if qualifiers.issuperset(pair) else set()
    is_plain = bool(kinds) and len(known) == len(meanings) and len(text) >= _SHORTEST_NAME
    return _Said(kinds[0] if kinds else "", frozenset(qualifiers), is_plain)
