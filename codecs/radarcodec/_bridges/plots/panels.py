"""What a picture shows, whichever kind of file it came from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.model import fields_named
from radarcodec.runtime.errors import RadarCodecError

Numbers = NDArray[np.float64]

KINDS = ("ppi", "rhi", "time-height", "image", "profile")
_FAVOURITES = ("DBZH", "DBZV", "TH", "dens", "ff", "UWND", "VRADH")


@dataclass(frozen=True, kw_only=True)
class Panel:
    """A mesh whose `x` and `y` are the corners of `values`, or a profile of `values` at `y`."""

    kind: str
    title: str
    name: str
    quantity: str | None
    units: str | None
    values: NDArray[Any]
    x: NDArray[Any] | None = None
    y: Numbers
    x_label: str = ""
    y_label: str
    nyquist: float | None = None
    classes: Mapping[float, str] | None = None
    """For a classification: the names that the file gives its codes, which may be none."""
    no_echo: NDArray[np.bool_] | None = None
    """Shaped as `values`: the gates that were observed and had no echo."""


@dataclass(frozen=True)
class Picture:
    site: Sequence[str]
    """The names that the file has for it."""
    position: str
    time: str
    panels: Sequence[Panel]


def choose(wanted: Sequence[str], quantities: Mapping[str, str | None]) -> list[str]:
    """Fields by key or ODIM quantity, in any case; unasked, the one most people look at first."""
    if not quantities:
        raise RadarCodecError("there is no field to plot")
    if wanted:
        return fields_named(wanted, quantities)
    for favourite in _FAVOURITES:
        with suppress(RadarCodecError):
            return fields_named([favourite], quantities)[:1]
    return [next(iter(quantities))]


def without_echo(reasons: Mapping[str, NDArray[np.bool_]]) -> NDArray[np.bool_] | None:
    """Where one code stands for no echo and for not observed, neither is claimed."""
    found = reasons.get("below_threshold")
    return None if found is None else found & ~reasons.get("not_scanned", np.False_)


def classes_in(legend: Sequence[tuple[Any, ...]] | None) -> dict[float, str]:
    """Writers differ in which of a legend's columns has the codes."""
    found = {}
    for row in legend or ():
        words = sorted(map(str, row), key=lambda word: word.strip().lstrip("-").isdecimal())
        with suppress(ValueError):
            found[float(words[-1])] = words[0]
    return found


def numbered(index: int, count: int, what: str) -> int:
    if not -count <= index < count:
        have = f"they run from 0 to {count - 1}" if count else "the file has none"
        raise RadarCodecError(f"there is no {what} {index}; {have}")
    return index % count


def edges(centres: Numbers, lone_width: float = 1.0) -> Numbers:
    """The bounds of cells along the last axis. Unknown centres make cells of no width."""
    if centres.shape[-1] == 1:
        return np.concatenate([centres - lone_width / 2, centres + lone_width / 2], axis=-1)
    outer = [2 * centres[..., [end]] - centres[..., [inner]] for end, inner in ((0, 1), (-1, -2))]
    padded = np.concatenate([outer[0], centres, outer[1]], axis=-1)
    bounds = (padded[..., 1:] + padded[..., :-1]) / 2
    return np.where(np.isnan(bounds), np.nan_to_num(np.fmax.accumulate(bounds, axis=-1)), bounds)


def position_text(latitude: float | None, longitude: float | None, altitude: float | None) -> str:
    parts = [
        f"{abs(value):.3f}°{sides[bool(value < 0)]}"
        for value, sides in ((latitude, "NS"), (longitude, "EW"))
        if value is not None
    ]
    return " ".join(parts + ([] if altitude is None else [f"{altitude:.0f} m"]))


def time_text(instant: np.datetime64) -> str:
    return f"{np.datetime_as_string(instant, 's').replace('T', ' ')} UTC"
