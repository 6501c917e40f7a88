"""The table of quantities, from its spec to a module."""

from __future__ import annotations

from pathlib import Path

from radarcodec_tools.emit.python_text import call, dict_of, literal, module, statement
from radarcodec_tools.generate import PACKAGE
from radarcodec_tools.spec.nodes import load_yaml

_FORMATS = ("wsr98d", "uf", "chill", "cfradial")


def compile_spec(path: Path) -> dict[str, str]:
    top = load_yaml(path).mapping(("language", "kind", "quantities"), required=("quantities",))
    rows = {}
    taken: set[tuple[str, str]] = set()
    for key, row in top["quantities"].pairs():
        keys = row.mapping(("units", "long_name", "odim", *_FORMATS), required=("long_name",))
        names = {form: keys[form].items() for form in _FORMATS if form in keys}
        for form, nodes in names.items():
            for node in nodes:
                if (form, node.text()) in taken:
                    raise node.error(f"'{node.value}' already names a quantity in {form}")
                taken.add((form, node.text()))
        is_odim = "odim" not in keys or keys["odim"].boolean()
        rows[literal(key.text())] = call(
            "Quantity",
            literal(key.text() if is_odim else None),
            literal(keys["units"].text() if "units" in keys else None),
            literal(keys["long_name"].text()),
            literal({form: tuple(node.text() for node in nodes) for form, nodes in names.items()}),
        )
    body = statement(f"QUANTITIES = {dict_of(rows)}")
    imports = {"Quantity": "radarcodec.runtime.quantities"}
    summary = "What each format calls a quantity."
    return {f"{PACKAGE}/quantities.py": module("quantities", summary, body, imports)}
