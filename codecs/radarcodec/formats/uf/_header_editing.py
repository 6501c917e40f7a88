"""Changing a Universal Format mandatory header, which CHILL's CU records share."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from radarcodec.formats.uf._headers import sexagesimal
from radarcodec_generated.uf import formulas

_PARTS = ("degrees", "minutes", "seconds")
_POSITION = (
    "altitude",
    *(f"{axis}_{part}" for axis in ("latitude", "longitude") for part in _PARTS),
)
_PER_DEGREE = 1 / formulas.mandatory_header_azimuth(1)


def put(header: Any, name: str, word: float) -> None:
    setattr(header, name, round(word) if math.isfinite(word) else header.missing_value)


def put_angle(header: Any, name: str, degrees: float) -> None:
    word = np.rint(degrees * _PER_DEGREE)
    is_wrapped = name == "azimuth" or not -180 <= degrees <= 360
    put(header, name, word % (360 * _PER_DEGREE) if is_wrapped else word)


def put_position(headers: Sequence[Any], name: str, values: Any) -> None:
    """`values` is one latitude, longitude or altitude, or one for each header."""
    values = np.broadcast_to(np.asarray(values, np.float64), len(headers))
    columns = {name: values} if name == "altitude" else sexagesimal(name, values)
    for header in headers:
        # Zeros throughout stand for no position, but beside one number they would be a place.
        if not any(getattr(header, own) for own in _POSITION):
            for own in _POSITION:
                put(header, own, math.nan)
    for own, words in columns.items():
        for header, word in zip(headers, words.tolist(), strict=True):
            put(header, own, word)


def clock_offset(options: Mapping[str, Any]) -> np.timedelta64:
    """By how much the file's clock is ahead of the volume's times."""
    offset = options.get("utc_offset") or 0
    return np.timedelta64(offset if isinstance(offset, timedelta) else timedelta(hours=offset))


def put_clock(header: Any, time: np.datetime64, step: int = 1_000_000) -> datetime:
    """To the nearest `step` microseconds. The year keeps its two digits, if they can hold it."""
    micro = int(time.astype("M8[us]").astype(np.int64))
    moment: datetime = np.datetime64((micro + step // 2) // step * step, "us").item()
    is_short = header.year < 1000 and 1970 <= moment.year < 2070
    header.year = moment.year % 100 if is_short else moment.year
    for name in ("month", "day", "hour", "minute", "second"):
        setattr(header, name, getattr(moment, name))
    return moment


def shift_volume_start(optional: Any, shift: np.timedelta64) -> None:
    """The optional header repeats the time of day at which the volume began."""
    if optional is None or optional.volume_second is None:
        return
    hour, minute, second = optional.volume_hour, optional.volume_minute, optional.volume_second
    if 0 <= hour < 24 and 0 <= minute < 60 and 0 <= second < 60:
        total = hour * 3600 + minute * 60 + second + round(shift / np.timedelta64(1, "s"))
        minutes, optional.volume_second = divmod(total % 86_400, 60)
        optional.volume_hour, optional.volume_minute = divmod(minutes, 60)
