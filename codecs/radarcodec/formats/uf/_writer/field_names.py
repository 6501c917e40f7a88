"""The two characters under which each field is written."""

from __future__ import annotations

from collections.abc import Collection
from itertools import product
from string import ascii_uppercase, digits

from radarcodec._convert.draft import Draft
from radarcodec._convert.gates import Gates, slots_for
from radarcodec.formats.uf._program_habits import DEALIASED, OUR_QUANTITIES

Key = tuple[str, str | None]
"""A field's name and quantity. Sweeps may use one name for different things."""

# The table lacks these, but Py-ART, xradar, LROSE or RSL takes each for some quantity.
_KNOWN_ELSEWHERE = frozenset(
    "AH AI AV CD CH CP CV DW DX DY HC KP LC LH LV LX NI NP RE RO RR RX SD SR TI ZE ZH".split()  # noqa: SIM905
)


def key_of(gates: Gates) -> Key:
    return gates.name, gates.identity.key


def codes_for(draft: Draft, in_use: Collection[str] = ()) -> dict[Key, str]:
    """A field's own key, else a code of its quantity, else one that means nothing to any reader."""
    fields = {key_of(gates): gates for gates in draft.all_fields()}
    rank = {name: place for place, (name, _) in enumerate(draft.by_claim())}
    claims = sorted(fields, key=lambda key: rank[key[0]])
    codes: dict[Key, str] = {}
    for key in claims:
        if _may_keep(fields[key]) and key[0] not in {*codes.values(), *in_use}:
            codes[key] = key[0]
    for key in claims:
        gates, taken = fields[key], {*codes.values(), *in_use}
        free = (code for code in _slots(gates) if code not in taken)
        code = codes[key] = codes.get(key) or next(free, None) or _made_up(gates.name, taken)
        if code not in OUR_QUANTITIES and (gates.quantity or gates.units):
            message = f"it becomes {code}, for which UF states no quantity or units"
            draft.report.note("changed", gates.name, message)
        elif code != gates.name:
            draft.report.note("renamed", gates.name, f"it becomes {code}")
    return {key: codes[key] for key in fields}


def _may_keep(gates: Gates) -> bool:
    name = gates.name
    if name in OUR_QUANTITIES:
        return OUR_QUANTITIES[name] is gates.identity.row
    is_code = len(name) == 2 and name.isascii() and name.isalnum()
    return is_code and gates.identity.key is None


def _slots(gates: Gates) -> list[str]:
    usual = [*slots_for(gates, "uf"), DEALIASED]
    return [code for code in usual if OUR_QUANTITIES[code] is gates.identity.row]


def _made_up(name: str, taken: Collection[str]) -> str:
    letters = [letter for letter in name.upper() if letter in ascii_uppercase] or ["X"]
    # A first V would make the field a velocity to other readers.
    first = "X" if letters[0] == "V" else letters[0]
    pairs = product(first + ascii_uppercase[:21], [*letters[1:], *digits, *ascii_uppercase])
    used = {*OUR_QUANTITIES, *_KNOWN_ELSEWHERE, *taken}
    return next(code for code in map("".join, pairs) if code not in used)
