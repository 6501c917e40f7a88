"""The times and metadata of a DataTree, as a volume has them."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.xarray import names
from radarcodec._volume.settings import Settings, in_unit
from radarcodec.runtime import times
from radarcodec.runtime.errors import RadarCodecError

# xradar writes "None" for each attribute that a file lacks.
_NOTHING = ("", "None", names.NOT_SET)
_NO_TIME = np.datetime64("NaT", "us")
_REAL_CALENDARS = ("standard", "gregorian", "julian")


def plain(variable: Any) -> Any:
    """Text as str and one value as a Python one; None where there is nothing."""
    values = np.asarray(getattr(variable, "values", variable))
    if values.dtype.kind == "O":
        values = _without_objects(values)
    if values.dtype.kind == "S":
        values = np.char.decode(values, "utf-8", "replace")
    if values.dtype.kind == "m":
        values = values / np.timedelta64(1, "s")
    if values.dtype.kind == "U":
        values = np.char.strip(values, " \0")
        known = ~np.isin(values, _NOTHING)
    else:
        known = values == values
    if not np.any(known):
        return None
    if values.dtype.kind not in "biufUM":
        raise TypeError(values.dtype)
    if values.dtype.kind == "M":
        values = values.astype("datetime64[us]")
        return values if values.size > 1 else f"{np.datetime_as_string(values.flat[0], 's')}Z"
    return values.item() if values.size == 1 else values


def _without_objects(values: NDArray[Any]) -> NDArray[Any]:
    items = values.ravel().tolist()
    if any(hasattr(item, "microsecond") for item in items):
        return np.array(list(map(_instant, items)), "datetime64[us]").reshape(values.shape)
    blank = "" if any(isinstance(item, str | bytes) for item in items) else np.nan
    items = [blank if item is None or item != item else item for item in items]
    return np.array(items).reshape(values.shape)


def _instant(date: Any) -> np.datetime64:
    """Of a cftime or datetime object. A date that only its calendar has gives none."""
    if getattr(date, "calendar", "") in _REAL_CALENDARS:
        date = date.change_calendar("proleptic_gregorian")
    elif getattr(date, "tzinfo", None):
        date = date.astimezone(UTC)
    try:
        clock = (date.hour, date.minute, date.second, date.microsecond)
        return np.datetime64(datetime(date.year, date.month, date.day, *clock), "us")
    except (AttributeError, TypeError, ValueError):
        return _NO_TIME


def add_setting(settings: Settings, key: str, item: Any, fields: Iterable[str] = ()) -> None:
    """A variable, in its stated unit, or an attribute. `fields` are the names of its sweep's."""
    try:
        value = plain(item)
    except (TypeError, ValueError):
        settings.doubt("dropped", key, "it holds neither real numbers, times nor text")
        return
    if value is None:
        return
    attrs = getattr(item, "attrs", {})
    is_duration = np.asarray(getattr(item, "values", item)).dtype.kind == "m"
    unit = "seconds" if is_duration else str(attrs.get("units") or "")
    # A field's own setting is read as the sweep's is.
    setting = names.setting_of_field(key, fields) or key
    own = Settings(findings=settings.findings)
    own.add(setting, value, unit, str(attrs.get("long_name") or ""))
    prefix = key.removesuffix(setting)
    settings.values |= {prefix + name: found for name, found in own.values.items()}
    settings.labels |= {prefix + name: label for name, label in own.labels.items()}


def measured(variable: xr.Variable, wanted: str, path: str) -> NDArray[np.float64]:
    """A coordinate in the unit that a volume has it in."""
    stated = str(variable.attrs.get("units") or "")
    values = in_unit(np.asarray(variable.values, np.float64), stated, wanted)
    if values is None:
        raise RadarCodecError(path=path, expected=f"a unit such as {wanted}", found=repr(stated))
    return np.asarray(values, np.float64)


def times_of(time: xr.Variable, path: str, settings: Settings) -> NDArray[np.datetime64]:
    values = time.values
    unit, origin = times.split_units(str(time.attrs.get("units", "")))
    if values.dtype.kind in "iuf" and origin:
        counts = xr.decode_cf(xr.Dataset({"stated": time}), decode_times=False)["stated"].values
        calendar = str(time.attrs.get("calendar", "standard"))
        values = times.decoded(np.asarray(counts, np.float64), unit, origin, calendar)
        if (np.isnat(values) & np.isfinite(counts)).any():
            message = f"some of its numbers give no time in {time.attrs['units']!r}"
            settings.doubt("unknown", path, message)
    if values.dtype.kind == "O":
        values = np.array(list(map(_instant, values.flat)), "datetime64[us]").reshape(values.shape)
    if values.dtype.kind != "M":
        expected = "datetime64, cftime, or numbers with units such as 'seconds since 1970-01-01'"
        raise RadarCodecError(path=path, expected=expected, found=str(time.dtype))
    if time.attrs.get("comment") == names.STAND_IN_TIME and len(np.unique(values)) == 1:
        return np.full(values.shape, _NO_TIME)
    # Seconds in float64 decode a few nanoseconds short, which a cast would floor.
    is_fine = values.dtype == np.dtype("datetime64[ns]")
    return np.array(values + np.timedelta64(500, "ns") if is_fine else values, "datetime64[us]")
