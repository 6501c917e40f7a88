"""The metadata of a Volume as attributes of `how`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from radarcodec._writing.report import Report
from radarcodec._writing.scans import steady
from radarcodec._writing.trees import storable, typed
from radarcodec.formats._rays import SPEED_OF_LIGHT
from radarcodec.formats.odim._how import FOREIGN, NATIVE
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import Item
from radarcodec_generated.odim.schema import SCHEMA
from radarcodec_generated.odim.views import How

_ITEMS = SCHEMA.layouts["how"].attributes
_POLMODES = {
    "hv_sim": "simultaneous-dual",
    "hv_alt": "switched-dual",
    "horizontal": "single-H",
    "vertical": "single-V",
}
# The inverse of each formula by which the spec makes metadata of an attribute.
_INVERSES: dict[str, Callable[[Any, Mapping[str, Any]], Any]] = {
    "polmode": lambda mode, _: _POLMODES[mode],
    "wavelength": lambda frequency, _: 100 * SPEED_OF_LIGHT / float(frequency),
    "highprf": lambda prt, _: 1 / float(prt),
    "lowprf": lambda ratio, others: _low_prf(float(ratio), float(steady(others["prt"]))),
    "radomelossH": lambda two_way, _: float(two_way) / 2,
    "radomelossV": lambda two_way, _: float(two_way) / 2,
    "rpm": lambda rate, _: float(rate) / 6,
}
_BY_KEY: dict[str, list[Item]] = {}
for _item in _ITEMS.values():
    _BY_KEY.setdefault(_item.metadata, []).append(_item)


def _low_prf(ratio: float, prt: float) -> float:
    if not 0 < ratio < 1:
        raise ValueError(ratio)
    return ratio / prt


def describe(
    how: How, metadata: Mapping[str, Any], report: Report, rays: int | None = None
) -> None:
    """Each value goes under ODIM's name for it, or else under its key. `rays` is the sweep's."""
    # ODIM's own come last, to overrule what was worked out from CfRadial's.
    for key in sorted(metadata, key=lambda key: key.startswith(NATIVE)):
        value = steady(metadata[key])
        name = key.removeprefix(NATIVE)
        if name != key and name in _ITEMS:
            items, value = [_ITEMS[name]], metadata[key] if _ITEMS[name].shapes else value
        else:
            items = _BY_KEY.get(key, [])
        if any(_put(how, item, key, value, metadata, rays) for item in _usable(how, items)):
            continue
        if items and rays and np.shape(value) == (rays,) and np.asarray(value).dtype.kind in "iuf":
            # For other readers. The rays' own values follow under the key.
            known = np.sort(value[np.isfinite(value)])
            middle = known[len(known) // 2].item() if known.size else np.nan
            any(_put(how, item, key, middle, metadata, rays) for item in _usable(how, items))
        is_native = name != key and name not in _ITEMS
        stored = storable(metadata[key] if rays is None else value, most_dimensions=2)
        if stored is None:
            report.note("dropped", key, "no attribute can hold it")
        else:
            how.attributes[name if is_native else FOREIGN + key] = stored


def _usable(how: How, items: list[Item]) -> list[Item]:
    """Those that the version has. Before 2.4, readers look for the older of two names."""
    version = how.spec_version
    found = [item for item in items if item.exists_in(version) and version not in item.deprecated]
    older = ("wavelength", "rpm") if version < "2.4" else ()
    return sorted(found, key=lambda item: item.name not in older)


def _put(
    how: How, item: Item, key: str, value: Any, others: Mapping[str, Any], rays: int | None
) -> bool:
    if item.metadata_value and key == item.metadata:
        try:
            value = _INVERSES[item.name](value, others) if not np.ndim(value) else None
        except (KeyError, TypeError, ValueError, ZeroDivisionError):
            return False
    if item.shapes and key == item.metadata and rays and not np.ndim(value):
        value = np.full(rays, value)
    if value is None or bool(np.ndim(value)) != bool(item.shapes):
        return False
    if item.shapes and key == item.metadata and np.shape(value) != (rays,):
        return False
    try:
        value = typed(key, value, item.at(how.spec_version))
    except RadarCodecError:
        if item.required:
            raise
        return False
    if isinstance(value, float) and not np.isfinite(value):
        return False
    if item.one_of and value not in item.one_of and item.severity == "error":
        return False
    try:
        how.put(item.accessor, value, item.unit)
    except RadarCodecError:
        return False
    return True
