"""The table of quantities, from its spec to a module."""

from __future__ import annotations

from pathlib import Path

from radarcodec.runtime.quantities import spelling
from radarcodec_tools.compiler.python_text import call, dict_of, literal, module, statement
from radarcodec_tools.compiler.spec.physical_limits import limits_table
from radarcodec_tools.compiler.spec.shipped import PACKAGE
from radarcodec_tools.compiler.spec.yaml_nodes import Node, load_yaml

_FORMATS = ("odim", "wsr98d", "uf", "chill", "cfradial")
_TABLES = (
    "units",
    "accepted_by_cf",
    "corrected_names",
    "kinds",
    "qualifiers",
    "possible",
    "quantities",
)


def compile_spec(path: Path) -> dict[str, str]:
    top = load_yaml(path).mapping(("language", "kind", *_TABLES), required=_TABLES)
    units = {
        unit.text(): tuple(spelling(node.text()) for node in (unit, *others.items()))
        for unit, others in top["units"].pairs()
    }
    taken: set[tuple[str, str]] = set()
    rows = {
        literal(key.text()): _row(key.text(), row, units, taken)
        for key, row in top["quantities"].pairs()
    }
    corrected = tuple(name.upper() for name in _texts(top["corrected_names"]))
    kinds, qualifiers = (
        {key.text(): _texts(words) for key, words in top[table].pairs()}
        for table in ("kinds", "qualifiers")
    )
    possible = {key: limits for key, (limits, _) in limits_table(top["possible"]).items()}
    body = [
        *statement(f"QUANTITIES = {dict_of(rows)}"),
        *statement(f"UNIT_SPELLINGS = {literal(units)}"),
        *statement(f"ACCEPTED_BY_CF = {literal(_texts(top['accepted_by_cf']))}"),
        *statement(f"CORRECTED_NAMES = {literal(corrected)}"),
        *statement(f"KINDS = {literal(kinds)}"),
        *statement(f"QUALIFIERS = {literal(qualifiers)}"),
        *statement(f"POSSIBLE = {literal(possible)}"),
    ]
    imports = {"Quantity": "radarcodec.runtime.quantities"}
    summary = "What each format calls a quantity."
    return {f"{PACKAGE}/quantities.py": module("quantities", summary, body, imports)}


def _texts(node: Node) -> tuple[str, ...]:
    return tuple(item.text() for item in node.items())


def _row(
    key: str, row: Node, units: dict[str, tuple[str, ...]], taken: set[tuple[str, str]]
) -> str:
    known = ("is", "units", "long_name", "standard_name", *_FORMATS)
    keys = row.mapping(known, required=("long_name",))
    kind, *qualifiers = _texts(keys["is"]) if "is" in keys else (key,)
    is_odim = "odim" not in keys or keys["odim"].value is not False
    names = {
        form: keys[form].items()
        for form in _FORMATS
        if form in keys and (is_odim or form != "odim")
    }
    for form, nodes in names.items():
        for node in nodes:
            if (form, node.text()) in taken:
                raise node.error(f"'{node.value}' already names a quantity in {form}")
            taken.add((form, node.text()))
    return call(
        "Quantity",
        literal(key if is_odim else None),
        literal(keys["units"].one_of("unit", units) if "units" in keys else None),
        literal(keys["long_name"].text()),
        literal({form: tuple(node.text() for node in nodes) for form, nodes in names.items()}),
        literal(keys["standard_name"].text() if "standard_name" in keys else None),
        literal(kind),
        f"frozenset({literal(tuple(qualifiers))})" if qualifiers else "frozenset()",
    )
