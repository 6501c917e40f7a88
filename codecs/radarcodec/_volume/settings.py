"""The settings of a volume, sweep or field, each in a known unit. `metadata` shows their values."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple, Protocol

import numpy as np

from radarcodec.runtime.findings import Finding

SPEED_OF_LIGHT = 299_792_458.0

POSITION = ("latitude", "longitude", "altitude")
PRF_SETTINGS = ("prt", "prt_ratio", "prt_mode")
"""One describes the others, so they come from one place or not at all."""
_TOGETHER = (
    PRF_SETTINGS,
    ("nyquist_velocity",),
    ("pulse_width",),
    ("n_samples",),
    ("unambiguous_range",),
)
FIELD_SETTINGS = tuple(key for group in _TOGETHER for key in group)
"""A field that has its own has the key FIELD_KEY, such as `DBZH_prt`, in its sweep's metadata."""
BY_SWEEP = "_by_sweep"
"""Ends the name under which CfRadial holds what it would have only one of."""
AS_STATED = "_as_stated"
"""Ends the key of a standard setting whose unit could not be converted."""

# A sweep's settings are those of the first of these that it has.
_LEADING = ("VRADH", "VRADV", "UVRADH", "UVRADV", "VRADDH", "VRADDV", "WRADH", "DBZH")
# Writers put these on anything.
_NO_UNIT = ("", "1", "-", "unitless", "none", "unknown", "n/a", "na", "count", "dimensionless")


class Label(NamedTuple):
    """What a file says of a setting that no standard has."""

    unit: str = ""
    description: str = ""


@dataclass
class Settings:
    values: dict[str, Any] = field(default_factory=dict)
    labels: dict[str, Label] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    """The doubts met on reading, which a conversion reports."""

    def add(self, key: str, value: Any, unit: str = "", description: str = "") -> None:
        """A standard key's value is converted from `unit`. Any other keeps its label."""
        unit, description = unit.strip(), description.strip()
        wanted = standard_unit(key) if unit or description else ""
        if wanted is None:
            self.labels[key] = Label(unit, description)
        elif wanted and np.asarray(value).dtype.kind in "iuf":
            converted = in_unit(value, unit, wanted)
            if converted is None:
                message = f"its unit, {unit!r}, cannot be converted to {wanted}"
                self.doubt("uncertain", key, f"{message}, so it becomes {key}{AS_STATED}")
                self.add(key + AS_STATED, value, unit, description)
                return
            value = converted
        self.values[key] = value

    def doubt(self, rule: str, path: str, message: str) -> None:
        self.findings.append(Finding("warning", path, rule, message))

    def share_out(self, fields: Mapping[str, Any], each: Mapping[str, Mapping[str, Any]]) -> None:
        """`each` has all that holds for each field. The sweep takes its velocity's."""
        self.values |= shared_out({name: fields[name].quantity for name in each}, each)


class _Owner(Protocol):
    """A sweep or a volume."""

    @property
    def metadata(self) -> dict[str, Any]: ...
    @property
    def _settings(self) -> Settings: ...


def settings_of(owner: _Owner) -> Settings:
    """With `metadata` as it is now, which the user may have changed or replaced."""
    return Settings(owner.metadata, owner._settings.labels, owner._settings.findings)


def shared_out(
    quantities: Mapping[str, str | None], each: Mapping[str, Mapping[str, Any]]
) -> dict[str, Any]:
    """The sweep's settings, and those of each field that differs from it."""

    def rank(name: str) -> tuple[int, bool, str]:
        quantity = quantities[name]
        place = _LEADING.index(quantity) if quantity in _LEADING else len(_LEADING)
        return place, name != quantity, name

    found: dict[str, Any] = {}
    order = sorted(each, key=rank)
    for group in _TOGETHER:
        stated = {name: _part(each[name], group) for name in order}
        common = next(filter(None, stated.values()), {})
        found |= common
        for name, own in stated.items():
            if not agree(own, common):
                found |= {f"{name}_{key}": value for key, value in own.items()}
    return found


def _part(values: Mapping[str, Any], keys: Iterable[str], prefix: str = "") -> dict[str, Any]:
    return {key: values[prefix + key] for key in keys if values.get(prefix + key) is not None}


def own_settings(metadata: Mapping[str, Any], name: str) -> dict[str, Any]:
    """Those in which the field `name` differs from its sweep."""
    return _part(metadata, FIELD_SETTINGS, f"{name}_")


def overlaid(inherited: Mapping[str, Any], local: Mapping[str, Any]) -> dict[str, Any]:
    """The FIELD_SETTINGS that hold where `local` ones overrule `inherited` ones."""
    found: dict[str, Any] = {}
    for group in _TOGETHER:
        found |= _part(local, group) or _part(inherited, group)
    return found


def of_field(metadata: Mapping[str, Any], name: str) -> dict[str, Any]:
    """All the FIELD_SETTINGS that hold for one field of the sweep with this metadata."""
    return overlaid(metadata, own_settings(metadata, name))


def dual_prf(first: float, second: float, mode: str = "dual") -> dict[str, Any]:
    """The settings for two PRFs in hertz. A second that is absent or equal leaves one PRF."""
    if not 0 < first < math.inf:
        return {}
    if not 0 < second < math.inf or second == first:
        return {"prt": 1 / first}
    return {"prt": 1 / first, "prt_ratio": second / first, "prt_mode": mode}


@cache
def _standard_units() -> dict[str, str]:
    # Loaded late, because reading a binary format needs none of it.
    from radarcodec_generated.cfradial1.schema import SCHEMA

    items = (item for layout in SCHEMA.layouts.values() for item in layout.items)
    return {item.name: item.unit for item in items if item.kind == "variable" and not item.many}


def standard_unit(key: str) -> str | None:
    """The unit of a key of `metadata`: empty if it has none, None if no standard has the key."""
    return _standard_units().get(key.removesuffix(BY_SWEEP))


def in_unit(value: Any, stated: str, wanted: str) -> Any:
    """None if the units are of different kinds. One that says nothing is taken for `wanted`."""
    from radarcodec.runtime import units

    stated = stated.strip()
    if units.convertible(stated, wanted) and stated != "1":
        return units.convert(value, stated, wanted)
    # Real files put dB, dBm and dBZ on one another's settings.
    are_decibels = stated.lower().startswith("db") and wanted.startswith("dB")
    return value if are_decibels or stated.lower() in _NO_UNIT else None


def same(left: Any, right: Any) -> bool:
    left, right = np.asarray(left), np.asarray(right)
    with_gaps = left.dtype.kind == right.dtype.kind and left.dtype.kind in "fM"
    # With an axis, because numpy 2.0 fails on single values of unlike types.
    return bool(np.array_equal(left[None], right[None], equal_nan=with_gaps))


def agree(left: Mapping[str, Any], right: Mapping[str, Any]) -> bool:
    return left.keys() == right.keys() and all(same(left[key], right[key]) for key in left)
