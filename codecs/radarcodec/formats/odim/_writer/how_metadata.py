"""The metadata of a Volume as attributes of `how`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from radarcodec._convert.draft import Draft, Scan, steady
from radarcodec._convert.tree_targets import storable, typed
from radarcodec._volume.settings import SPEED_OF_LIGHT, in_unit, standard_unit
from radarcodec.formats.odim._volume.how_metadata import (
    FOREIGN,
    ITEMS,
    LABELS,
    NATIVE,
    unit_in_volume,
)
from radarcodec.formats.odim._volume.subgroups import JOINT, put_below
from radarcodec.formats.odim._writer.ray_order import real_rays
from radarcodec.runtime import units
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.metadata import is_out_of_range
from radarcodec.runtime.tree.schema import Item
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import How

_POLMODES = {
    "hv_sim": "simultaneous-dual",
    "hv_alt": "switched-dual",
    "horizontal": "single-H",
    "vertical": "single-V",
}
# The inverse of each formula by which the spec makes metadata of an attribute.
_INVERSES: dict[str, Callable[[Any], Any]] = {
    "polmode": lambda mode: _POLMODES[mode],
    "wavelength": lambda frequency: 100 * SPEED_OF_LIGHT / float(frequency),
    "radomelossH": lambda two_way: float(two_way) / 2,
    "radomelossV": lambda two_way: float(two_way) / 2,
    "rpm": lambda rate: float(rate) / 6,
}
_BY_KEY: dict[str, list[Item]] = {}
for _item in ITEMS.values():
    _BY_KEY.setdefault(_item.metadata, []).append(_item)


def names_for(key: str) -> list[str]:
    return [item.name for item in _items_for(key)]


def is_of_rays(key: str) -> bool:
    return any(
        "nrays" in shape.text or shape.text.startswith("per_")
        for item in _items_for(key)
        for shape in item.shapes
    )


def _items_for(key: str) -> list[Item]:
    name = key.removeprefix(NATIVE)
    return [ITEMS[name]] if name != key and name in ITEMS else _BY_KEY.get(key, [])


def describe(how: How, metadata: Mapping[str, Any], draft: Draft, scan: Scan | None = None) -> None:
    """Each value goes under ODIM's name for it, or else under its key."""
    rays = scan.count if scan else None
    # ODIM's own come last, to overrule what was worked out from CfRadial's.
    for key in sorted(metadata, key=lambda key: key.startswith(NATIVE)):
        value, items, is_native = steady(metadata[key]), _items_for(key), key.startswith(NATIVE)
        if is_native and items:
            unit = unit_in_volume(items[0], how.spec_version)
            value = _in_own_unit(key, metadata[key] if items[0].shapes else value, unit, draft)
            if _is_of_other_version(draft.label(key).unit, unit, items[0]):
                value = None
            if _is_impossible(how, items[0], value):
                message = f"{np.max(value):g} {items[0].unit} is impossible, so it is left out"
                draft.report.note("impossible", key, message)
                continue
        if is_native and JOINT in key and not key.startswith(NATIVE + FOREIGN):
            _put_nested(how, key, metadata[key], draft)
            continue
        usable = _usable(how, items)
        if any(_put(how, item, key, value, rays) for item in usable):
            continue
        if scan and items and np.shape(value) == (rays,) and np.asarray(value).dtype.kind in "iuf":
            # For other readers. The rays' own values follow under the key.
            real = value[real_rays(scan)]
            known = np.sort(real[np.isfinite(real)])
            middle = known[len(known) // 2].item() if known.size else np.nan
            any(_put(how, item, key, middle, rays) for item in usable)
        name = key.removeprefix(NATIVE) if is_native and not items else FOREIGN + key
        _put_undeclared(
            how, name, key, metadata[key] if scan is None else steady(metadata[key]), draft
        )


def nested_of(name: str, scan: Scan) -> dict[str, Any]:
    """What a sweep's metadata has of the subgroups of one field, without the field's name."""
    keys = (key for key in scan.metadata if key.startswith(f"{name}_{NATIVE}") and JOINT in key)
    return {key.removeprefix(f"{name}_"): scan.metadata[key] for key in keys}


def _put_nested(how: How, key: str, value: Any, draft: Draft) -> None:
    stored = storable(value, most_dimensions=2)
    if stored is None:
        draft.report.lost_metadata(key)
    else:
        is_whole = np.asarray(value).dtype.kind in "iu"
        put_below(how, key.removeprefix(NATIVE), value if is_whole else stored)


def restate(how: How, key: str, value: Any, scan: Scan | None) -> list[str]:
    """Puts a value under each of ODIM's names that this very group has for it, and gives those."""
    rays = scan.count if scan else None
    stated = (item for item in _items_for(key) if item.name in how.attributes)
    return [item.name for item in stated if _put(how, item, key, value, rays)]


def _put_undeclared(how: How, name: str, key: str, value: Any, draft: Draft) -> None:
    stored = storable(value, most_dimensions=2)
    if stored is None:
        draft.report.lost_metadata(key.removeprefix(NATIVE + FOREIGN))
        return
    how.attributes[name] = stored
    if key in draft.labels and standard_unit(key) is None:
        for end, text in zip(LABELS, draft.label(key), strict=True):
            if text:
                how.attributes[name + end] = text


def _in_own_unit(key: str, value: Any, unit: str, draft: Draft) -> Any:
    """None if another format has given it a unit of another kind."""
    stated = draft.labels[key].unit if key in draft.labels else ""
    is_number = np.asarray(value).dtype.kind in "iuf"
    return in_unit(value, stated, unit) if stated and unit and is_number else value


def _is_of_other_version(stated: str, unit: str, item: Item) -> bool:
    """Whether the unit shows it to be what another version means by this name."""
    return stated != unit and stated in (unit_in_volume(item, v) for v in SCHEMA.versions)


def _is_impossible(how: How, item: Item, value: Any) -> bool:
    if not item.unit or np.asarray(value).dtype.kind not in "iuf":
        return False
    unit = unit_in_volume(item, how.spec_version)
    return is_out_of_range(how, item, units.convert(value, unit, how._current(item).unit))


def _usable(how: How, items: list[Item]) -> list[Item]:
    """The version's own names first. Any `how` may hold more, such as a later version's names."""
    version = how.spec_version
    current = [i for i in items if i.at(version).exists_in(version) and version not in i.deprecated]
    if version >= "2.4":
        return current
    later = (i for i in items if i.versions is None or version <= i.versions[-1])
    return current + [item for item in later if item not in current]


def _put(how: How, item: Item, key: str, value: Any, rays: int | None) -> bool:
    if item.metadata_value and key == item.metadata:
        try:
            value = _INVERSES[item.name](value) if not np.ndim(value) else None
        except (KeyError, TypeError, ValueError, ZeroDivisionError):
            return False
    if item.shapes and key == item.metadata and rays and not np.ndim(value):
        value = np.full(rays, value)
    stored = item.at(how.spec_version)
    is_array = item.form == "array"
    if item.form == "any" and value is not None:
        # One number in some versions, and an array in others.
        is_array = stored.form == "array"
        value = np.atleast_1d(value) if is_array else steady(value)
    if value is None or bool(np.ndim(value)) != is_array:
        return False
    if item.shapes and key == item.metadata and np.shape(value) != (rays,):
        return False
    try:
        value = typed(key, value, stored)
    except RadarCodecError:
        if item.required:
            raise
        return False
    if isinstance(value, float) and not np.isfinite(value):
        return False
    if _is_impossible(how, item, value):
        return False
    if item.one_of and value not in item.one_of and item.severity == "error":
        return False
    try:
        how.put(item.accessor, value, unit_in_volume(item, how.spec_version))
    except RadarCodecError:
        return False
    return True
