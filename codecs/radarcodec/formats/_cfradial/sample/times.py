"""The times of a sample's rays (section 4.4.1)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any

import numpy as np

from radarcodec._scenes.sweeps import Array
from radarcodec.formats._cfradial.sample.making import Making
from radarcodec.formats._cfradial.sample.rays import Rays

_ANY_SEPARATOR = {("cfradial1", "1.4"), ("cfradial1", "1.5"), ("cfradial2", "2.0")}
# The only calendar besides ours in which every date of ours exists.
_MODEL_CALENDAR = "all_leap"
_CALENDARS = {
    "unstated": None,
    **{name: name for name in ("gregorian", "proleptic_gregorian", _MODEL_CALENDAR)},
}


def time_variable(making: Making, parts: Sequence[Rays], volume: Sequence[Rays]) -> Any:
    """Of these `parts` of the `volume`."""
    origin = _origin(making, parts, volume)
    seconds = np.concatenate([part.seconds for part in parts])
    seconds += (making.scene.start - origin).total_seconds()
    units = f"seconds since {origin:%Y-%m-%d}{separator(making)}{origin:%H:%M:%S}Z"
    calendar = making.scene.choose("calendar", _CALENDARS)
    return making.classes.Time(seconds, units=units, calendar=calendar)


def right_times(making: Making, part: Rays) -> Array | None:
    if making.scene.choose("calendar", _CALENDARS) == _MODEL_CALENDAR:
        return None
    return making.scene.start.timestamp() + part.seconds


def separator(making: Making) -> str:
    if (making.spec, making.version) not in _ANY_SEPARATOR:
        return "T"
    return making.scene.choose(
        "character between date and time", {"T": "T", "a space": " ", "an underscore": "_"}
    )


def _origin(making: Making, parts: Sequence[Rays], volume: Sequence[Rays]) -> datetime:
    def start_of(own: Sequence[Rays]) -> datetime:
        first = min(part.seconds.min() for part in own)
        return making.scene.start + timedelta(seconds=math.floor(first))

    start, is_grouped = start_of(volume), making.spec == "cfradial2"
    if not (is_grouped or making.allows("file", "time_reference")):
        return start
    origins = {
        "the start of the volume": start,
        "the day before": start - timedelta(days=1, seconds=1234),
        "after the first ray": start + timedelta(seconds=17),
        "the start of 1970": datetime(1970, 1, 1, tzinfo=UTC),
    }
    if is_grouped:
        origins["the start of each sweep"] = start_of(parts)
    return making.scene.choose("origin of ray times", origins)


def is_in_order(parts: Sequence[Rays]) -> bool:
    return bool((np.diff(np.concatenate([part.seconds for part in parts])) >= 0).all())
