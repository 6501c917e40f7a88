"""The key `possible`, which takes its limits from the table of quantities."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from radarcodec.runtime import units
from radarcodec_tools.compiler.spec.shipped import shipped_specs
from radarcodec_tools.compiler.spec.yaml_nodes import Node, load_yaml

Limits = tuple[float, float]

_SPEED_OF_LIGHT = 299_792_458


def limits_table(table: Node) -> dict[str, tuple[Limits, str]]:
    """The limits of each setting, and their unit."""
    found = {}
    for key, row in table.pairs():
        match [node.value for node in row.items()]:
            case [int() | float() as low, int() | float() as high, *unit] if len(unit) < 2:
                found[key.text()] = ((low, high), "".join(map(str, unit)))
            case _:
                raise row.error("expected [lowest, highest, unit]; a plain number has no unit")
    return found


@cache
def _shipped_table(path: Path) -> dict[str, tuple[Limits, str]]:
    return limits_table(next(v for key, v in load_yaml(path).pairs() if key.value == "possible"))


def limits_in(setting: Node, unit: str) -> Limits:
    """A frequency's limits serve for a wavelength too."""
    table = _shipped_table(shipped_specs() / "quantities.yaml")
    (low, high), own = table[setting.one_of("setting", table)]
    if units.convertible(own, "Hz") and units.convertible(unit, "m"):
        low, high = (_SPEED_OF_LIGHT / units.convert(end, own, "Hz") for end in (high, low))
        own = "m"
    if not units.convertible(own, unit):
        raise setting.error(f"its limits are in '{own}', which does not convert to '{unit}'")
    low, high = (float(f"{units.convert(end, own, unit):.6g}") for end in (low, high))
    return low, high
