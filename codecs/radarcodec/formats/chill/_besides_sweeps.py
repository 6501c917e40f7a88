"""What a CHILL tape holds besides gates."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.settings import SPEED_OF_LIGHT
from radarcodec.formats._binary.rays import groups
from radarcodec.formats.chill._housekeeping import Housekeeping
from radarcodec.formats.uf._headers import text_of
from radarcodec.runtime.binary.codec import Parsed
from radarcodec_generated.chill import formulas, records


@dataclass(frozen=True, eq=False)
class AircraftTrack:
    """Each new report of one aircraft. `x` and `y` are metres east and north of the radar."""

    time: NDArray[np.datetime64]
    x: NDArray[np.float64]
    y: NDArray[np.float64]
    altitude: NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Samples:
    """One TS field: I + jQ in the order of the tape, and the range in metres of each gate."""

    time: np.datetime64
    azimuth: float
    elevation: float
    range: NDArray[np.float64]
    values: NDArray[np.complex64]


def comments(parsed: Parsed[Any]) -> list[str]:
    offsets, sizes, _ = parsed.table(records.Comment).span("text")
    spans = zip(offsets.tolist(), sizes.tolist(), strict=True)
    stored = [bytes(parsed.reading.data[offset : offset + size]) for offset, size in spans]
    return [text_of(text) for text in stored]


def aircraft_tracks(parsed: Parsed[Any], state: Housekeeping) -> dict[str, AircraftTrack]:
    table = parsed.table(records.Aircraft)
    names = np.array([text_of(name) for name in table["name"].tolist()], str)
    ray = state.rays.rows_owning(table)
    reports = np.stack([table["x"], table["y"], table["altitude"]], axis=1).astype(np.float64)
    tracks = {}
    for rows in groups(names):
        if name := str(names[rows[0]]):
            # All three slots are written whenever one aircraft is reported.
            moved = np.append(True, (np.diff(reports[rows], axis=0) != 0).any(axis=1))
            x, y, altitude = reports[rows[moved]].T
            tracks[name] = AircraftTrack(
                time=state.time[ray[rows[moved]]],
                x=formulas.aircraft_x(x),
                y=formulas.aircraft_y(y),
                altitude=formulas.aircraft_altitude(altitude),
            )
    return tracks


def time_series(parsed: Parsed[Any], state: Housekeeping) -> Iterator[Samples]:
    table = parsed.table(records.TimeSeries)
    columns = (
        state.rays.rows_owning(table),
        *table.span("samples"),
        formulas.time_series_first_delay(table["first_delay"]),
        formulas.time_series_spacing(table["spacing"]),
        table["gate_count"],
    )
    for ray, offset, size, item_size, delay, spacing, gates in zip(*columns, strict=True):
        content = parsed.reading.data[offset : offset + size]
        stored = np.frombuffer(content, formulas.TIME_SERIES_SAMPLES_TYPES[item_size])
        yield Samples(
            time=state.time[ray],
            azimuth=float(state.azimuth[ray]),
            elevation=float(state.elevation[ray]),
            range=(delay + spacing * np.arange(gates)) * SPEED_OF_LIGHT / 2,
            values=formulas.time_series_samples(stored).view(np.complex64),
        )
