"""The attributes of `how`, and the source, as the metadata of a Volume."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from radarcodec._volume.settings import FIELD_SETTINGS, Label
from radarcodec.formats.odim._prfs import PRF_KEYS, RATE_KEYS, with_prf_settings
from radarcodec.formats.odim._volume.rays import AZIMUTHS, ELEVATIONS
from radarcodec.formats.odim._volume.subgroups import attributes_below
from radarcodec.formats.odim._volume.times import ESTIMATED, RAY_TIMES, UNKNOWN_RAYS
from radarcodec.runtime import units
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.metadata import is_out_of_range, metadata_value
from radarcodec.runtime.tree.schema import Item
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import How, Layer, Quality

NATIVE = "odim_"
"""Starts the key of an attribute for which CfRadial has no name."""
FOREIGN = "extra_"
"""Starts the attribute that holds a key for which ODIM has no name."""
LABELS = (":units", ":long_name")
"""End the attributes that hold the unit and description of one that ODIM does not declare."""

ITEMS = SCHEMA.layouts["how"].attributes
_ORDER = {name: place for place, name in enumerate(ITEMS)}
# A sweep's angles and times are made from these.
_OF_RAYS = {*AZIMUTHS, *ELEVATIONS, *RAY_TIMES, "astart", UNKNOWN_RAYS, ESTIMATED}
_OF_FIELDS = {*FIELD_SETTINGS, *PRF_KEYS}
_INHERITED = {*(item.metadata for item in ITEMS.values() if item.metadata), *_OF_FIELDS}


@dataclass
class Stated:
    """What one `how` holds, without what it inherits."""

    settings: dict[str, Any] = field(default_factory=dict)
    """Those that a sweep shows even when it only inherits them."""
    others: dict[str, Any] = field(default_factory=dict)
    nested: dict[str, Any] = field(default_factory=dict)
    """The attributes of its subgroups."""
    labels: dict[str, Label] = field(default_factory=dict)
    impossible: dict[str, str] = field(default_factory=dict)
    """Why a key was left out."""
    names: dict[str, str] = field(default_factory=dict)
    """The attribute behind each key that the spec gives a CfRadial name."""
    passed_over: list[str] = field(default_factory=list)
    """Attributes that contradict another for the same key."""

    def over(self, inherited: Mapping[str, Any]) -> dict[str, Any]:
        """The settings that hold here. Even a value of no use hides the inherited one."""
        hidden = {*self.impossible, *self.settings}
        hidden |= set(PRF_KEYS) if not hidden.isdisjoint(PRF_KEYS) else set()
        return {key: value for key, value in inherited.items() if key not in hidden} | self.settings


@np.errstate(all="ignore")
def stated_in(how: How) -> Stated:
    stated, is_of_field = Stated(), isinstance(how._parent, Layer | Quality)
    names = set(how.attributes) - _OF_RAYS
    labels = {name + end for name in names for end in LABELS}
    # Those that ODIM does not declare come last, for they hold the rays' own values of a setting.
    for name in sorted(names - labels, key=lambda name: (_ORDER.get(name, len(_ORDER)), name)):
        if name in ITEMS:
            _take_declared(how, ITEMS[name], stated)
            continue
        key = name.removeprefix(FOREIGN) if name.startswith(FOREIGN) else NATIVE + name
        # A field's own attribute, such as its comment, is not the sweep's.
        is_setting = key in (_OF_FIELDS if is_of_field else _INHERITED)
        (stated.settings if is_setting else stated.others)[key] = _plain(how.attributes[name])
        if any(label := Label(*(str(how.attributes.get(name + end, "")) for end in LABELS))):
            stated.labels[key] = label
    stated.nested = {NATIVE + path: _plain(value) for path, value in attributes_below(how)}
    rates = {key: stated.others.pop(key) for key in RATE_KEYS if key in stated.others}
    stated.settings = with_prf_settings(stated.settings | rates)
    return stated


def _take_declared(how: How, item: Item, stated: Stated) -> None:
    native = NATIVE + item.name
    try:
        stored = how._read(item)
    except RadarCodecError:
        stated.others[native] = _plain(how.attributes[item.name])
        return
    if item.unit and is_out_of_range(how, item, stored):
        shown = f"{np.max(stored):g} {how._current(item).unit}"
        stated.impossible[item.metadata or native] = (
            f"how/{item.name} is {shown} by the units of version {how.spec_version}, "
            "which is impossible, so it is left out"
        )
        return
    value = metadata_value(how, item) if item.metadata else None
    # No polarization_mode tells LDR-H from single-H.
    if value is None or (item.name == "polmode" and stored.startswith("LDR")):
        unit = unit_in_volume(item, how.spec_version)
        stated.others[native] = _plain(how.get(item.accessor, unit))
        stated.labels[native] = Label(unit, item.doc.rstrip("."))
    if value is not None and item.metadata not in stated.settings:
        stated.settings[item.metadata], stated.names[item.metadata] = value, item.name
    elif value is not None and not np.allclose(value, stated.settings[item.metadata], rtol=0.01):
        stated.passed_over.append(item.name)


def unit_in_volume(item: Item, version: str) -> str:
    """That of the newest version, unless `version` measures something of another kind."""
    own = item.at(version).unit
    return item.unit if own == item.unit or units.convertible(own, item.unit) else own


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return ",".join(value)
    return value.item() if isinstance(value, np.generic) else value


def labels_of(levels: Iterable[Stated], keys: Iterable[str]) -> dict[str, Label]:
    found = {key: label for level in levels for key, label in level.labels.items()}
    return {key: found[key] for key in keys if key in found}


def identifiers_of(source: str) -> dict[str, str]:
    pairs = (pair.strip().partition(":") for pair in source.replace(";", ",").split(","))
    return {key: value.strip() for key, _, value in pairs if value.strip()}
