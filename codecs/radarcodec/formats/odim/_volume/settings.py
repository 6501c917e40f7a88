"""The settings of a volume and its sweeps, where the most local `how` wins."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from radarcodec._volume.settings import FIELD_SETTINGS, PRF_SETTINGS, Settings, same
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._prfs import PRF_KEYS, RATE_KEYS
from radarcodec.formats.odim._volume.fields import OdimField
from radarcodec.formats.odim._volume.how_metadata import (
    NATIVE,
    Stated,
    identifiers_of,
    labels_of,
    stated_in,
)
from radarcodec.formats.odim._volume.sweep_splitting import Part
from radarcodec.formats.odim._volume.times import Placeholder, of_volume, stated_instant
from radarcodec_generated.odim.views import File, Layer

WHERE = {"lat": "latitude", "lon": "longitude", "height": "altitude"}


def sweep_settings(
    part: Part, fields: Mapping[str, OdimField], top: Stated, position: Mapping[str, Any]
) -> Settings:
    own = stated_in(part.dataset.how)
    layers = {name: field for name, field in fields.items() if isinstance(field._group, Layer)}
    shared = {k: v for k, v in top.settings.items() if np.shape(v) in ((), (part.count,))}
    shared = own.over(shared)
    each = {name: field._stated.over(shared) for name, field in layers.items()}
    settings = Settings(_of_all(shared, list(each.values())) | own.others | own.nested)
    settings.share_out(fields, each)
    settings.values |= _other_rates(settings.values, each.values())
    settings.values |= part.rays.metadata()
    for name, field in fields.items():
        settings.values |= {f"{name}_{key}": value for key, value in field._stated.nested.items()}
    for name, key in WHERE.items():
        if (value := lenient(part.rays.owner.where, name)) not in (None, position[name]):
            settings.values[key] = value
    _note_doubts(
        settings, [own, *(f._stated for f in fields.values())], part.rays.clock.placeholders()
    )
    settings.labels = labels_of([top, own], settings.values)
    for name in part.rays.misfits():
        settings.doubt("dropped", "", f"how/{name} does not have one number for each ray")
    if part.is_rounded:
        settings.doubt("rounded", "", "its layers differ a little in their rays, and get one set")
    if merged := [name for name, field in layers.items() if field._merges_reasons]:
        problem = "no echo cannot be told from not observed, because nodata equals undetect"
        settings.doubt("uncertain", "", f"{problem} in {', '.join(merged)}")
    for name in (name for name, field in layers.items() if field._lacks_gain):
        settings.doubt("uncertain", name, "it has no gain, so its codes are taken for its values")
    return settings


def _of_all(shared: dict[str, Any], each: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """Some writers put what holds for the whole scan beside one of its quantities."""
    if not each:
        return shared
    found = {}
    for key in dict.fromkeys(key for layer in each for key in layer):
        values = [layer[key] for layer in each if key in layer]
        if key not in FIELD_SETTINGS and key not in RATE_KEYS:
            agree = all(same(value, values[0]) for value in values)
            found[key] = values[0] if agree else shared.get(key, values[0])
    return found


def _other_rates(sweep: Mapping[str, Any], each: Iterable[Mapping[str, Any]]) -> dict[str, Any]:
    """Those of the layer whose PRFs the sweep has."""
    for layer in each:
        if all(same(layer.get(key, ()), sweep.get(key, ())) for key in PRF_SETTINGS):
            return {key: layer[key] for key in RATE_KEYS if key in layer}
    return {}


def _note_doubts(
    settings: Settings, levels: Iterable[Stated], placeholders: Iterable[Placeholder]
) -> None:
    for level in levels:
        for key, message in level.impossible.items():
            settings.doubt("impossible", key, message)
    for placeholder in placeholders:
        key = "nominal_time" if placeholder.name == "date" else NATIVE + placeholder.name
        settings.values.pop(key, None)
        path = key if key == "nominal_time" else ""
        settings.doubt("unknown", path, f"{placeholder.message}, which is taken as unknown")


def volume_settings(
    root: File, top: Stated, parts: Sequence[Part], sweeps: Sequence[Mapping[str, Any]]
) -> Settings:
    """No sweep inherits a setting from here that the file denies it."""

    def is_common(key: str) -> bool:
        return all(same(sweep.get(key, ()), sweeps[0].get(key, ())) for sweep in sweeps)

    found = {key: value for key, value in top.settings.items() if all(key in s for s in sweeps)}
    if sweeps:
        first = stated_in(parts[0].dataset.how).settings
        lifted = (k for k in (*found, *first) if k in sweeps[0] and not np.ndim(sweeps[0][k]))
        found |= {key: sweeps[0][key] for key in lifted if is_common(key)}
    if sweeps and not found.keys().isdisjoint(PRF_KEYS):
        # Only what is true of every sweep, so that no sweep's PRFs can be mixed with these.
        found = {key: value for key, value in found.items() if key not in PRF_KEYS}
        common = (key for key in PRF_KEYS if key in sweeps[0] and is_common(key))
        found |= {key: sweeps[0][key] for key in common if not np.ndim(sweeps[0][key])}
    source = lenient(root.what, "source") or ""
    identifiers = identifiers_of(source)
    names = (identifiers.get(key) for key in ("NOD", "RAD", "WIGOS", "WMO"))
    nominal = stated_instant(root.what)
    described = {
        "instrument_name": next(filter(None, names), None),
        "site_name": identifiers.get("PLC"),
        "odim_source": source,
        "nominal_time": None if nominal is None else f"{np.datetime_as_string(nominal, 's')}Z",
    }
    settings = Settings({key: value for key, value in described.items() if value})
    settings.values |= found | top.others | top.nested
    _note_doubts(settings, [top], of_volume(root, [part.rays.clock.moment for part in parts]))
    settings.labels = labels_of([top], settings.values)
    return settings
