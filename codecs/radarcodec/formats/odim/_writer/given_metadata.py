"""Metadata that a user gives under ODIM's own names, as the keys of a Volume."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from radarcodec._convert.draft import numbers
from radarcodec._volume import Volume
from radarcodec._volume.settings import dual_prf
from radarcodec.formats.odim._prfs import RATE_KEYS
from radarcodec.formats.odim._volume.how_metadata import NATIVE, identifiers_of
from radarcodec.formats.odim._volume.settings import WHERE
from radarcodec.runtime import units
from radarcodec_generated.odim.schema import SCHEMA

SOURCE = "odim_source"


def with_odim_keys(
    given: Mapping[str, Any], volume: Volume, format: str, version: str | None
) -> dict[str, Any]:
    """`antgainH`, `how/NI`, `lat` and `NOD` are all understood, in the units of `version`."""
    found, identifiers = {}, {}
    is_target = format == SCHEMA.name
    version = version if is_target else None
    known = SCHEMA.enums["identifier"].terms
    for stated, value in given.items():
        group, _, key = stated.lstrip("/").rpartition("/")
        if group.startswith("how/"):
            group, key = "how", f"{group.removeprefix('how/')}/{key}"
        elif group not in ("", "what", "where", "how"):
            group, key = "", stated
        item = SCHEMA.layouts["how"].attributes.get(key)
        is_source = is_target and str(value).partition(":")[0] in known
        if key in known:
            identifiers[key] = str(value)
        elif key == "source" and (group == "what" or is_source):
            found[SOURCE] = value
        elif item is None:
            found[NATIVE + key if group == "how" else WHERE.get(key, key)] = value
        else:
            unit = item.at(version or SCHEMA.default_version).unit
            if unit != item.unit and units.convertible(unit, item.unit):
                value = units.convert(numbers(stated, value), unit, item.unit)
            if key == "wavelength":
                found["frequency"] = 29_979_245_800 / numbers(stated, value)
            else:
                found[
                    item.metadata if item.metadata and not item.metadata_value else NATIVE + key
                ] = value
    if identifiers:
        source = identifiers_of(str(found.get(SOURCE, volume.metadata.get(SOURCE, ""))))
        found[SOURCE] = source_of(source | identifiers)
    return _with_rates(found)


def _with_rates(given: dict[str, Any]) -> dict[str, Any]:
    """PRFs that the user gives replace all of the source's."""
    high, _, low = RATE_KEYS
    if high in given and low in given:
        first, second = (float(numbers(key, given[key]).ravel()[0]) for key in (high, low))
        if settings := dual_prf(first, second):
            given = {"prt_ratio": None, "prt_mode": "fixed"} | settings | given
    return dict.fromkeys(RATE_KEYS) | given if "prt" in given else given


def source_of(identifiers: Mapping[str, str]) -> str:
    """The comment goes last, because it alone may hold commas."""
    pairs = sorted(identifiers.items(), key=lambda pair: pair[0] == "CMT")
    return ",".join(f"{key}:{value}" for key, value in pairs)
